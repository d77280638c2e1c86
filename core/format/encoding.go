package format

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"
)

// decodeText gives UTF-8 without a byte order mark. Windows PowerShell writes redirected output as UTF-16.
func decodeText(text string) string {
	var order binary.ByteOrder
	switch {
	case strings.HasPrefix(text, "\xff\xfe"):
		order = binary.LittleEndian
	case strings.HasPrefix(text, "\xfe\xff"):
		order = binary.BigEndian
	default:
		return strings.TrimPrefix(text, "\ufeff")
	}
	units := make([]uint16, 0, len(text)/2)
	for rest := []byte(text[2:]); len(rest) >= 2; rest = rest[2:] {
		units = append(units, order.Uint16(rest))
	}
	return string(utf16.Decode(units))
}
