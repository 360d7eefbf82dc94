package chart

import (
	"image/color"
	"strings"
	"unicode"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// Sizes of type, in points.
const (
	titleSize = 13
	labelSize = 11
	tickSize  = 10
	noteSize  = 8.5
)

// raise goes before and after a superscript. clean takes it out of users' text.
const raise = "\x01"

func superscript(s string) string { return raise + s + raise }

// flatten writes superscripts with ^ and minus signs as hyphens.
func flatten(s string) string {
	runs := strings.Split(strings.ReplaceAll(s, "−", "-"), raise)
	for i := 1; i < len(runs); i += 2 {
		if strings.Contains(runs[i], " ") {
			runs[i] = "(" + runs[i] + ")"
		}
		runs[i] = "^" + runs[i]
	}
	return strings.Join(runs, "")
}

const maxTextLength = 300

// clean makes users' text one line of valid, printable characters, of a length that a chart can hold.
func clean(s string) string {
	runes := []rune(s[:min(len(s), 4*maxTextLength+4)])
	if len(runes) > maxTextLength {
		runes = append(runes[:maxTextLength-1], '…')
	}
	for i, r := range runes {
		if !unicode.IsGraphic(r) {
			runes[i] = ' '
		}
	}
	return strings.TrimSpace(string(runes))
}

func textStyle(size vg.Length, x text.XAlignment, y text.YAlignment) text.Style {
	return text.Style{
		Color: color.Black, Font: font.Font{Typeface: "Liberation", Variant: "Sans", Size: size},
		XAlign: x, YAlign: y, Handler: typesetter{text.Plain{Fonts: font.DefaultCache}},
	}
}

// wrap breaks s into lines of the given width, at spaces where it can.
func wrap(s string, style text.Style, width vg.Length) []string {
	var lines []string
	for rest := []rune(s); len(rest) > 0; {
		end := len(rest)
		for end > 1 && style.Width(string(rest[:end])) > width {
			end -= 1 + end/32
		}
		line := string(rest[:end])
		if space := strings.LastIndexByte(line, ' '); end < len(rest) && space > 0 {
			line = line[:space+1]
		}
		lines, rest = append(lines, strings.TrimSpace(line)), rest[len([]rune(line)):]
	}
	return lines
}

// typesetter sets one line of plain text with superscripts.
type typesetter struct{ text.Plain }

// eachRun visits the runs of a line, with their faces and their offsets from its start, and returns its width.
func (t typesetter) eachRun(line string, f font.Font, visit func(font.Face, vg.Point, string)) vg.Length {
	var x vg.Length
	for i, run := range strings.Split(line, raise) {
		face, offset := t.Fonts.Lookup(f, f.Size), vg.Point{X: x}
		if i%2 == 1 {
			face, offset.Y = t.Fonts.Lookup(f, f.Size*0.75), f.Size*0.4
		}
		if run != "" {
			visit(face, offset, run)
		}
		x += face.Width(run)
	}
	return x
}

// Box implements text.Handler.
func (t typesetter) Box(line string, f font.Font) (width, height, depth vg.Length) {
	extents := t.Extents(f)
	return t.eachRun(line, f, func(font.Face, vg.Point, string) {}), extents.Ascent, extents.Descent
}

// Draw implements text.Handler. It places the baseline where text.Plain does.
func (t typesetter) Draw(c vg.Canvas, line string, style text.Style, at vg.Point) {
	width, ascent, descent := t.Box(line, style.Font)
	start := vg.Point{X: vg.Length(style.XAlign) * width, Y: vg.Length(style.YAlign)*(ascent+descent) - ascent + style.Font.Size}
	c.Push()
	defer c.Pop()
	c.SetColor(style.Color)
	c.Translate(at)
	c.Rotate(style.Rotation)
	t.eachRun(line, style.Font, func(face font.Face, offset vg.Point, run string) { c.FillString(face, start.Add(offset), run) })
}
