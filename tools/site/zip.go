package main

import (
	"archive/zip"
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// writeZip packs the site into one folder, which can go on a host as it is.
func (s site) writeZip(file string) error {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(s)) {
		// Hosts go by a file's time to tell a browser whether its copy is still good.
		header := &zip.FileHeader{Name: "ganttlet/" + name, Method: zip.Deflate, Modified: time.Now()}
		header.SetMode(0o644)
		entry, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := entry.Write(s[name]); err != nil {
			return err
		}
	}
	if err := archive.Close(); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
		return err
	}
	return os.WriteFile(file, packed.Bytes(), 0o644)
}
