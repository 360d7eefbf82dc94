package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/burnside-kernel/burnside/install/internal/kernelspec"
	"github.com/burnside-kernel/burnside/kernel"
)

func sampleRelease(goos string) *release {
	return &release{
		goos: goos, goarch: "arm64",
		program: member{kernelspec.ProgramName(goos), []byte("machine code"), true},
		readme:  member{name: "README.md"},
		licence: member{name: "LICENSE"},
		notices: member{name: "THIRD-PARTY-NOTICES.txt"},
		kernel:  member{name: "kernel.json", data: []byte(`{"argv": ["burnside", "kernel"]}`)},
	}
}

func TestWheelRecordsEveryFile(t *testing.T) {
	file, err := sampleRelease("windows").wheel()
	const stem = "burnside_kernel-" + kernel.Version
	if err != nil || file.name != stem+"-py3-none-win_arm64.whl" {
		t.Fatal(file.name, err)
	}
	wheel, err := zip.NewReader(bytes.NewReader(file.data), int64(len(file.data)))
	if err != nil {
		t.Fatal(err)
	}
	record, _ := fs.ReadFile(wheel, stem+".dist-info/RECORD")
	for _, entry := range wheel.File {
		data, _ := fs.ReadFile(wheel, entry.Name)
		digest := sha256.Sum256(data)
		line := fmt.Sprintf("%s,sha256=%s,%d\n", entry.Name, base64.RawURLEncoding.EncodeToString(digest[:]), len(data))
		if !bytes.Contains(record, []byte(line)) && !strings.HasSuffix(entry.Name, "/RECORD") {
			t.Errorf("RECORD lacks %s", line)
		}
	}
	spec, _ := fs.ReadFile(wheel, stem+".data/data/share/jupyter/kernels/burnside/kernel.json")
	if !bytes.Contains(spec, []byte(`"{resource_dir}/burnside.exe"`)) {
		t.Errorf("kernel.json is %s", spec)
	}
}

func TestArchiveHoldsAnExecutable(t *testing.T) {
	file, err := sampleRelease("darwin").archive()
	if err != nil {
		t.Fatal(err)
	}
	plain, err := gzip.NewReader(bytes.NewReader(file.data))
	if err != nil {
		t.Fatal(err)
	}
	header, err := tar.NewReader(plain).Next()
	if err != nil || header.Name != "burnside-"+kernel.Version+"-darwin-arm64/burnside" || header.Mode != 0o755 {
		t.Errorf("the first entry is %+v, %v", header, err)
	}
}
