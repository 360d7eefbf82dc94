package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"time"
)

// epoch dates every entry, so that the same source gives the same bytes.
var epoch = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)

func packZip(name string, members []member) (member, error) {
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	for _, m := range members {
		header := &zip.FileHeader{Name: m.name, Method: zip.Deflate, Modified: epoch}
		header.SetMode(m.mode())
		entry, err := archive.CreateHeader(header)
		if err != nil {
			return member{}, err
		}
		if _, err := entry.Write(m.data); err != nil {
			return member{}, err
		}
	}
	err := archive.Close()
	return member{name: name, data: buffer.Bytes()}, err
}

func packTar(name string, members []member) (member, error) {
	var buffer bytes.Buffer
	compressed := gzip.NewWriter(&buffer)
	archive := tar.NewWriter(compressed)
	for _, m := range members {
		if err := archive.WriteHeader(&tar.Header{Name: m.name, Size: int64(len(m.data)), Mode: int64(m.mode()), ModTime: epoch}); err != nil {
			return member{}, err
		}
		if _, err := archive.Write(m.data); err != nil {
			return member{}, err
		}
	}
	err := errors.Join(archive.Close(), compressed.Close())
	return member{name: name, data: buffer.Bytes()}, err
}
