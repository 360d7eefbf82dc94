package notebooks

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestMarkdown(t *testing.T) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "my plot.svg"), []byte("<svg/>"), 0o644); err != nil {
		t.Fatal(err)
	}
	attachments := object{"a b.png": object{"image/png": []any{"iVBO\n", "Rw=="}}}
	for source, want := range map[string]string{
		`$a_1 * b_2 < c_*$ *x*`:                `<p><span class="math">a_1 * b_2 &lt; c_*</span> <em>x</em></p>`,
		"$$\na\n- b\n=\nc\n$$":                 "<p><span class=\"math display\">\na\n- b\n=\nc\n</span></p>",
		`\begin{align}a\\b\end{align}`:         `<span class="math display">\begin{align}a\\b\end{align}</span>`,
		`$\text{if $x$}$ \\(y\\)`:              `<span class="math">\text{if $x$}</span> <span class="math">y</span>`,
		"`$x` and `y$`":                        `<code>$x</code> and <code>y$</code>`,
		"    $indented$":                       "<code>$indented$\n</code>",
		"costs \\$5 or \\\\$6, $7\n\nand $8":   "<p>costs $5 or $6, $7</p>\n<p>and $8</p>",
		"| a |\n|---|\n| $|G|$ |":              `<td><span class="math">|G|</span></td>`,
		`[link](x "$<b>$")`:                    `title="$&lt;b&gt;$"`,
		"## The group $G$":                     `<h2 id="The-group-$G$">`,
		`<div onclick="f()">open<script>g()`:   `<div>open</div>`,
		`![](attachment:a%20b.png)`:            `src="data:image/png;base64,iVBORw=="`,
		`<img src="my%20plot.svg" width="20">`: `src="data:image/svg+xml;base64,PHN2Zy8+" width="20"`,
		`![](https://example.org/a.png)`:       `<a href="https://example.org/a.png">`,
	} {
		if got := markdownHTML(source, attachments, folder); !strings.Contains(got, want) {
			t.Errorf("%q gave\n%s\nwithout\n%s", source, got, want)
		}
	}
}

func TestPageKeepsTextAsText(t *testing.T) {
	n := fromCells(t, `Print("<b>printed</b>"); # <i>`)
	if _, err := n.Run(t.Context(), RunOptions{}); err != nil {
		t.Fatal(err)
	}
	page := string(n.HTML())
	if strings.Contains(page, "<b>") || strings.Contains(page, "<i>") || strings.Count(page, "&lt;b&gt;printed") != 2 || strings.Contains(page, "<script") {
		t.Error(page)
	}
}

// FuzzMarkdown checks that no Markdown can put a script into the page, or a formula into an attribute.
func FuzzMarkdown(f *testing.F) {
	for _, source := range []string{"$a$ `b` $$c$$", `<a title="$x$">`, `\begin{a}\end{a}`, "# $\\\\$ ![$a$](b)", "<script>"} {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		if got := markdownHTML(source, nil, "missing"); strings.Contains(got, "<script") || strings.Contains(got, `="<span`) {
			t.Fatalf("%q gave %q", source, got)
		}
	})
}
