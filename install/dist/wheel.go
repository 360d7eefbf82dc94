package main

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"slices"
	"strings"

	"github.com/burnside-kernel/burnside/install/internal/kernelspec"
	"github.com/burnside-kernel/burnside/kernel"
)

//go:embed burnside_kernel.py
var launcher []byte

const wheelMetadata = `Metadata-Version: 2.4
Name: burnside-kernel
Version: ` + kernel.Version + `
Summary: A Jupyter kernel for exact experiments in the representation theory of finite groups
License-File: LICENSE
License-File: THIRD-PARTY-NOTICES.txt
Classifier: Framework :: Jupyter
Classifier: Topic :: Scientific/Engineering :: Mathematics
Requires-Python: >=3.9
Provides-Extra: lab
Requires-Dist: jupyterlab>=4.2,<5; extra == "lab"
Description-Content-Type: text/markdown

`

// wheel follows https://packaging.python.org/en/latest/specifications/binary-distribution-format/.
// The program lies in the kernel's folder, so Jupyter starts it directly wherever the
// environment is and whether or not it is activated.
func (r *release) wheel() (member, error) {
	const stem = "burnside_kernel-" + kernel.Version
	spec, err := kernelspec.JSON(r.kernel.data, "{resource_dir}/"+r.program.name)
	if err != nil {
		return member{}, err
	}
	tags := wheelPlatforms[r.goos+"/"+r.goarch]
	description := "Wheel-Version: 1.0\nGenerator: burnside\nRoot-Is-Purelib: false\n"
	for _, tag := range tags {
		description += "Tag: py3-none-" + tag + "\n"
	}
	members := slices.Concat(
		[]member{{name: "burnside_kernel.py", data: launcher}},
		within(stem+".data/data/share/jupyter/kernels/"+kernelspec.Name,
			r.program,
			member{name: "kernel.json", data: spec},
			member{name: kernelspec.LogoName, data: kernelspec.Logo}),
		within(stem+".dist-info/licenses", r.licence, r.notices),
		within(stem+".dist-info",
			member{name: "METADATA", data: append([]byte(wheelMetadata), r.readme.data...)},
			member{name: "WHEEL", data: []byte(description)},
			member{name: "entry_points.txt", data: []byte("[console_scripts]\nburnside = burnside_kernel:main\n")}),
	)
	record := member{name: stem + ".dist-info/RECORD"}
	for _, m := range members {
		digest := sha256.Sum256(m.data)
		record.data = fmt.Appendf(record.data, "%s,sha256=%s,%d\n", m.name, base64.RawURLEncoding.EncodeToString(digest[:]), len(m.data))
	}
	record.data = fmt.Appendf(record.data, "%s,,\n", record.name)
	return packZip(stem+"-py3-none-"+strings.Join(tags, ".")+".whl", append(members, record))
}
