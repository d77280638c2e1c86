// Package charset turns the encodings in which people save text into UTF-8.
package charset

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Decode gives UTF-8 without a byte order mark. Windows PowerShell and Excel's "Unicode text" write UTF-16;
// what is neither that nor UTF-8 is taken for Windows-1252, as Excel's plain CSV is in the West.
func Decode(text string) string {
	if low, wide := lowByte(text); wide {
		text = fromUTF16(text, low)
	} else if IsGuessed(text) {
		text = fromWindows1252(strings.TrimPrefix(text, byteOrderMark))
	}
	return strings.TrimLeft(text, byteOrderMark)
}

// IsGuessed reports whether Decode takes a text for Windows-1252, which nothing in it can confirm.
func IsGuessed(text string) bool {
	_, wide := lowByte(text)
	return !wide && !utf8.ValidString(text)
}

// lowByte tells UTF-16 by its mark, or by a first character from ASCII, and says which byte of a pair is the lower.
func lowByte(text string) (low int, wide bool) {
	switch {
	case strings.HasPrefix(text, "\xff\xfe"), len(text) >= 2 && text[0] != 0 && text[1] == 0:
		return 0, true
	case strings.HasPrefix(text, "\xfe\xff"), len(text) >= 2 && text[0] == 0 && text[1] != 0:
		return 1, true
	}
	return 0, false
}

const byteOrderMark = "\ufeff"

// fromUTF16 reads pairs of bytes, of which the one at low is the less significant.
func fromUTF16(text string, low int) string {
	units := make([]uint16, len(text)/2)
	for i := range units {
		units[i] = uint16(text[2*i+low]) | uint16(text[2*i+1-low])<<8
	}
	return string(utf16.Decode(units))
}

// windows1252 has the characters from 0x80 to 0x9F. All others are those of Unicode.
var windows1252 = []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")

func fromWindows1252(text string) string {
	var decoded strings.Builder
	decoded.Grow(len(text))
	for i := range len(text) {
		c := rune(text[i])
		if c >= 0x80 && c <= 0x9f {
			c = windows1252[c-0x80]
		}
		decoded.WriteRune(c)
	}
	return decoded.String()
}
