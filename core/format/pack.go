package format

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io"
	"strings"

	"ganttlet/core/model"
)

// Chat programs end a link at a final - or _, and read pairs of them as emphasis.
// So Z escapes the two signs of base64, and a payload has letters and digits only.
var (
	escapeSigns   = strings.NewReplacer("Z", "Z0", "+", "Z1", "/", "Z2")
	unescapeSigns = strings.NewReplacer("Z0", "Z", "Z1", "+", "Z2", "/")
)

// pack deflates data and appends its CRC-32.
func pack(data []byte) string {
	var packed bytes.Buffer
	// The level is valid and a Buffer takes any write, so nothing here can fail.
	deflater, _ := flate.NewWriter(&packed, flate.DefaultCompression)
	_, _ = deflater.Write(data)
	_ = deflater.Close()
	return escapeSigns.Replace(base64.RawStdEncoding.EncodeToString(binary.BigEndian.AppendUint32(packed.Bytes(), crc32.ChecksumIEEE(data))))
}

func unpack(payload string) ([]byte, error) {
	packed, err := base64.RawStdEncoding.Strict().DecodeString(unescapeSigns.Replace(payload))
	if err != nil || len(packed) < crc32.Size {
		return nil, ErrDamagedLink
	}
	deflated, sum := packed[:len(packed)-crc32.Size], packed[len(packed)-crc32.Size:]
	data, err := io.ReadAll(io.LimitReader(flate.NewReader(bytes.NewReader(deflated)), model.MaxTextBytes+1))
	if len(data) > model.MaxTextBytes {
		return nil, fmt.Errorf("once the link is unpacked, %w", model.ErrTextTooLong)
	}
	if err != nil || crc32.ChecksumIEEE(data) != binary.BigEndian.Uint32(sum) {
		return nil, ErrDamagedLink
	}
	return data, nil
}
