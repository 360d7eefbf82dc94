package notebooks

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"fmt"
	"html"
	"path/filepath"
	"regexp"
	"strings"
)

var (
	//go:embed page.css
	pageStyle string
	//go:embed page.js
	pageScript string
	//go:embed katex/katex.min.js
	katexScript string
	//go:embed katex/katex.min.css
	katexStyle string
	//go:embed katex/LICENSE
	katexLicence string
	//go:embed katex/fonts
	katexFonts embed.FS
)

// HTML returns the notebook as one page that needs no other file and no network.
// Its security policy forbids any script but its own, and any request.
func (n *Notebook) HTML() []byte {
	var body strings.Builder
	for _, c := range n.cells {
		n.writeCell(&body, c)
	}
	style, script, scriptPolicy := pageStyle, "", "'none'"
	if strings.Contains(body.String(), `<span class="math`) {
		code := "/* KaTeX\n" + strings.ReplaceAll(katexLicence+"*/\n"+katexScript+"\n"+pageScript, "\r\n", "\n")
		digest := sha256.Sum256([]byte(code))
		style = katexStyleWithFonts() + "\n" + style
		script, scriptPolicy = "<script>"+code+"</script>\n", "'sha256-"+base64.StdEncoding.EncodeToString(digest[:])+"'"
	}
	return fmt.Appendf(nil, `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; script-src %s">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
<style>%s</style>
</head>
<body>
<main>
%s</main>
%s</body>
</html>
`, scriptPolicy, html.EscapeString(n.title()), style, body.String(), script)
}

func (n *Notebook) title() string {
	if title := text(n.metadata["title"]); title != "" {
		return title
	}
	return strings.TrimSuffix(filepath.Base(n.path), filepath.Ext(n.path))
}

func (n *Notebook) writeCell(page *strings.Builder, c cell) {
	row := func(class, prompt, content string) {
		fmt.Fprintf(page, "<section class=\"%s\"><div class=\"prompt\">%s</div><div class=\"content\">%s</div></section>\n",
			class, html.EscapeString(prompt), content)
	}
	switch {
	case strings.TrimSpace(c.source()) == "":
	case c.kind() == "markdown":
		row("markdown", "", markdownHTML(c.source(), asObject(c.fields["attachments"]), filepath.Dir(n.path)))
	case c.kind() == "raw":
		row("raw", "", preformatted("", c.source()))
	default:
		prompt := "[ ]:"
		if count := c.fields["execution_count"]; count != nil {
			prompt = fmt.Sprintf("[%v]:", count)
		}
		row("input", prompt, "<pre>"+highlight(c.source())+"</pre>")
		for _, output := range c.outputs() {
			row("output", "", n.outputHTML(output))
		}
	}
}

// outputHTML renders an output in the form that JupyterLab would choose.
func (n *Notebook) outputHTML(output object) string {
	data := asObject(output["data"])
	switch {
	case isError(output):
		return preformatted("stderr", traceback(output))
	case output["output_type"] == "stream":
		return preformatted(text(output["name"]), text(output["text"]))
	case data["text/html"] != nil:
		return text(data["text/html"])
	case data["text/markdown"] != nil:
		return markdownHTML(text(data["text/markdown"]), nil, filepath.Dir(n.path))
	case data["text/latex"] != nil:
		return latexHTML(text(data["text/latex"]))
	}
	if image := bundleImage(data); image != "" {
		return fmt.Sprintf(`<img src="%s" alt="%s">`, html.EscapeString(image), html.EscapeString(text(data["text/plain"])))
	}
	return preformatted("", text(data["text/plain"]))
}

func preformatted(class, content string) string {
	// A browser drops one newline after the opening tag.
	return "<pre class=\"" + html.EscapeString(class) + "\">\n" + html.EscapeString(content) + "</pre>"
}

// highlight colours the comments, strings, keywords and numbers of a cell.
func highlight(code string) string {
	classes := []string{"comment", "string", "keyword", "number"}
	token := regexp.MustCompile(`(#.*)|("""(?s:.*?)"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\]|\\.)')|` +
		`\b(and|break|continue|do|elif|else|end|fail|false|fi|for|function|if|in|local|mod|not|od|or|rec|repeat|return|then|true|until|while)\b|\b([0-9]+)\b`)
	var out strings.Builder
	done := 0
	for _, match := range token.FindAllStringSubmatchIndex(code, -1) {
		for i, class := range classes {
			if match[2*i+2] >= 0 {
				fmt.Fprintf(&out, `%s<span class="%s">%s</span>`, html.EscapeString(code[done:match[0]]), class, html.EscapeString(code[match[0]:match[1]]))
			}
		}
		done = match[1]
	}
	return out.String() + html.EscapeString(code[done:])
}

// katexStyleWithFonts replaces each list of font files by the data of its WOFF2 file.
func katexStyleWithFonts() string {
	sources := regexp.MustCompile(`src:url\((fonts/[^)]+\.woff2)\)[^;}]*`)
	return sources.ReplaceAllStringFunc(katexStyle, func(match string) string {
		font, err := katexFonts.ReadFile("katex/" + sources.FindStringSubmatch(match)[1])
		if err != nil {
			panic(err) // the fonts are embedded with the style that names them
		}
		return "src:url(" + dataURI("font/woff2", font) + `) format("woff2")`
	})
}
