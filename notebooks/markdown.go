package notebooks

import (
	"bytes"
	"encoding/base64"
	"net/url"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/microcosm-cc/bluemonday"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	markdownhtml "github.com/yuin/goldmark/renderer/html"
	"golang.org/x/net/html"

	"github.com/burnside-kernel/burnside/kernel/files"
)

var imageTypes = map[string]string{
	".gif":  "image/gif",
	".jpeg": "image/jpeg",
	".jpg":  "image/jpeg",
	".png":  "image/png",
	".svg":  "image/svg+xml",
	".webp": "image/webp",
}

// markdownPolicy keeps the HTML in Markdown from running scripts or breaking the page.
var markdownPolicy = sync.OnceValue(func() *bluemonday.Policy {
	policy := bluemonday.UGCPolicy()
	policy.AllowDataURIImages()
	policy.AllowURLSchemes("attachment")
	policy.AllowElements("center", "kbd")
	policy.AllowAttrs("align").Matching(bluemonday.CellAlign).Globally()
	policy.AllowStyles("color", "background-color", "text-align", "font-weight", "font-style", "font-size", "width").Globally()
	policy.AllowAttrs("type").Matching(regexp.MustCompile(`^checkbox$`)).OnElements("input")
	policy.AllowAttrs("checked", "disabled").OnElements("input")
	return policy
})

// markdownHTML renders Markdown as Jupyter does, with formulas. Its images are
// embedded, from the attachments or from files relative to the folder.
func markdownHTML(source string, attachments object, folder string) string {
	m := extractMath(strings.ReplaceAll(source, "\r\n", "\n"), true)
	var rendered bytes.Buffer
	converter := goldmark.New(goldmark.WithExtensions(extension.GFM), goldmark.WithRendererOptions(markdownhtml.WithUnsafe()))
	if err := converter.Convert([]byte(m.text), &rendered); err != nil {
		return "<pre>" + html.EscapeString(source) + "</pre>"
	}
	// Parsing closes the elements that the cell left open.
	document, err := html.Parse(markdownPolicy().SanitizeReader(&rendered))
	if err != nil {
		return "<pre>" + html.EscapeString(source) + "</pre>"
	}
	restore := m.restorer()
	asSource := func(f formula) string { return f.source }
	body := document.LastChild.LastChild
	for _, node := range descendants(body, nil) {
		for i := range node.Attr {
			node.Attr[i].Val = restore(node.Attr[i].Val, asSource)
		}
		switch {
		case node.Type == html.TextNode && (node.Parent.Data == "code" || node.Parent.Data == "pre"):
			node.Data = restore(node.Data, asSource)
		case node.Type == html.TextNode:
		case node.Data == "img":
			embedImage(node, attachments, folder)
		case len(node.Data) == 2 && node.Data[0] == 'h' && node.Data != "hr":
			// Links within a notebook use the ids that Jupyter gives to headings.
			id := strings.ReplaceAll(restore(textOf(node), asSource), " ", "-")
			node.Attr = append(node.Attr, html.Attribute{Key: "id", Val: id})
		}
	}
	var out strings.Builder
	for node := body.FirstChild; node != nil; node = node.NextSibling {
		_ = html.Render(&out, node) // a Builder does not fail
	}
	return restore(out.String(), formula.html)
}

func descendants(node *html.Node, found []*html.Node) []*html.Node {
	for child := node.FirstChild; child != nil; child = child.NextSibling {
		found = descendants(child, append(found, child))
	}
	return found
}

func textOf(node *html.Node) string {
	var out strings.Builder
	for _, n := range descendants(node, nil) {
		if n.Type == html.TextNode {
			out.WriteString(n.Data)
		}
	}
	return out.String()
}

// embedImage puts an image's data into its element. One that is not at hand, as on
// the web, becomes a link.
func embedImage(image *html.Node, attachments object, folder string) {
	at := slices.IndexFunc(image.Attr, func(a html.Attribute) bool { return a.Key == "src" })
	if at < 0 {
		return
	}
	address := image.Attr[at].Val
	if data := imageData(address, attachments, folder); data != "" {
		image.Attr[at].Val = data
		return
	}
	image.Data, image.DataAtom, image.Attr = "a", 0, []html.Attribute{{Key: "href", Val: address}}
	image.AppendChild(&html.Node{Type: html.TextNode, Data: "[image: " + address + "]"})
}

func imageData(address string, attachments object, folder string) string {
	link, err := url.Parse(address)
	switch {
	case err != nil:
	case link.Scheme == "data":
		return address
	case link.Scheme == "attachment":
		name, _ := url.PathUnescape(link.Opaque)
		return bundleImage(asObject(attachments[name]))
	case link.Scheme == "" && link.Host == "":
		if mime, ok := imageTypes[strings.ToLower(filepath.Ext(link.Path))]; ok {
			if data, err := files.Read(filepath.Join(folder, filepath.FromSlash(link.Path))); err == nil {
				return dataURI(mime, data)
			}
		}
	}
	return ""
}

// bundleImage returns the best image of a MIME bundle as a data URI, or "" if it has none.
func bundleImage(bundle object) string {
	for _, mime := range []string{"image/svg+xml", "image/png", "image/jpeg", "image/gif", "image/webp"} {
		switch content := text(bundle[mime]); {
		case content == "":
		case strings.Contains(content, "<"): // SVG is text in outputs, but base64 in attachments
			return dataURI(mime, []byte(content))
		default:
			return "data:" + mime + ";base64," + compactBase64(content)
		}
	}
	return ""
}

func dataURI(mime string, data []byte) string {
	return "data:" + mime + ";base64," + base64.StdEncoding.EncodeToString(data)
}
