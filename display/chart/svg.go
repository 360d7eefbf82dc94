package chart

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"html"
	"image/color"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

type svgFile struct{ bytes.Buffer }

func newSVG(width, height vg.Length, title string) *svgFile {
	s := new(svgFile)
	// Arial and Helvetica have the widths of Liberation Sans, by which the text is laid out.
	fmt.Fprintf(s, `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%d" height="%d" viewBox="0 0 %s %s" `+
		`font-family="Liberation Sans,Arial,Helvetica,sans-serif" stroke-linejoin="round" xml:space="preserve" role="img">`+"\n<title>%s</title>\n",
		pixels(width), pixels(height), decimal(width), decimal(height), html.EscapeString(strings.Trim(title, "<>")))
	return s
}

func hexColor(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func (s *svgFile) path(p vg.Path, state graphicsState, fill bool) {
	s.WriteString(`<path d="`)
	for _, part := range p {
		switch part.Type {
		case vg.MoveComp:
			s.WriteString("M" + decimal(part.Pos.X) + " " + decimal(part.Pos.Y))
		case vg.LineComp:
			s.WriteString("L" + decimal(part.Pos.X) + " " + decimal(part.Pos.Y))
		case vg.ArcComp:
			fmt.Fprintf(s, "a%[1]s %[1]s 0 1 0 0 .05", decimal(part.Radius))
		case vg.CloseComp:
			s.WriteString("z")
		}
	}
	if fill {
		fmt.Fprintf(s, `" fill="%s"/>`+"\n", hexColor(state.ink))
		return
	}
	fmt.Fprintf(s, `" fill="none" stroke="%s" stroke-width="%s"`, hexColor(state.ink), decimal(state.width))
	if len(state.dashes) > 0 {
		fmt.Fprintf(s, ` stroke-dasharray="%s"`, strings.Trim(fmt.Sprint(state.dashes), "[]"))
	}
	s.WriteString("/>\n")
}

func (s *svgFile) text(text string, face font.Face, at vg.Point, degrees float64, ink color.RGBA) {
	x, y := decimal(at.X), decimal(at.Y)
	fmt.Fprintf(s, `<text x="%s" y="%s" font-size="%s" fill="%s"`, x, y, decimal(face.Font.Size), hexColor(ink))
	// Where a viewer has none of the fonts, this keeps a wider one from running into its neighbours.
	fmt.Fprintf(s, ` textLength="%s" lengthAdjust="spacingAndGlyphs"`, decimal(face.Width(text)))
	if degrees != 0 {
		fmt.Fprintf(s, ` transform="rotate(%.0f %s %s)"`, -degrees, x, y)
	}
	s.WriteString(">" + html.EscapeString(text) + "</text>\n")
}

func (s *svgFile) image(topLeft, size vg.Point, png []byte) {
	fmt.Fprintf(s, `<image x="%s" y="%s" width="%s" height="%s" preserveAspectRatio="none" xlink:href="data:image/png;base64,%s"/>`+"\n",
		decimal(topLeft.X), decimal(topLeft.Y), decimal(size.X), decimal(size.Y), base64.StdEncoding.EncodeToString(png))
}

func (s *svgFile) finish() ([]byte, error) {
	s.WriteString("</svg>\n")
	return s.Bytes(), nil
}
