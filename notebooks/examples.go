package notebooks

import (
	"embed"
	"io/fs"
)

// Tour is the name of the example that a new user sees first.
const Tour = "tour.ipynb"

//go:embed examples
var examples embed.FS

// Examples returns the example notebooks and their data files.
func Examples() fs.FS {
	folder, err := fs.Sub(examples, "examples")
	if err != nil {
		panic(err) // the name is a valid path
	}
	return folder
}
