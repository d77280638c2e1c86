package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"maps"

	"github.com/andybalholm/brotli"
)

// brotliLevel keeps a build within seconds; the two levels above it take ten times as long.
const brotliLevel = 9

// compress puts a Brotli and a gzip copy beside each file, for servers that can send them.
func (s site) compress() error {
	const smallest = 256 // bytes; less gains nothing
	for name, content := range maps.Clone(s) {
		if len(content) < smallest {
			continue
		}
		var br, gz bytes.Buffer
		zipper, err := gzip.NewWriterLevel(&gz, gzip.BestCompression)
		if err != nil {
			return err
		}
		for _, w := range []io.WriteCloser{brotli.NewWriterLevel(&br, brotliLevel), zipper} {
			_, err := w.Write(content)
			if err := errors.Join(err, w.Close()); err != nil {
				return err
			}
		}
		s[name+".br"], s[name+".gz"] = br.Bytes(), gz.Bytes()
	}
	return nil
}
