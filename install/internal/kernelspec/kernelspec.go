// Package kernelspec makes the files of the kernel's folder, for an installation or a wheel.
package kernelspec

import (
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
)

const (
	// Name is the kernel's name in Jupyter, and that of its folder.
	Name = "burnside"
	// LogoName is the file in which Jupyter looks for Logo.
	LogoName = "logo-svg.svg"
)

// Logo is the kernel's picture in the launcher.
//
//go:embed logo-svg.svg
var Logo []byte

// ProgramName returns the file name of the program on an operating system.
func ProgramName(goos string) string {
	if goos == "windows" {
		return Name + ".exe"
	}
	return Name
}

// JSON returns the template, the text of kernel.json, with the program's path filled in.
func JSON(template []byte, program string) ([]byte, error) {
	var spec map[string]any
	if err := json.Unmarshal(template, &spec); err != nil {
		return nil, fmt.Errorf("kernel.json: %w", err)
	}
	argv, _ := spec["argv"].([]any)
	if len(argv) == 0 {
		return nil, errors.New("kernel.json has no argv")
	}
	argv[0] = program
	data, err := json.MarshalIndent(spec, "", "  ")
	return append(data, '\n'), err
}
