package chart

import (
	"bytes"
	"image/color"
	"slices"
	"strconv"
	"strings"
	"time"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

type pdfFile struct {
	doc    *fpdf.Fpdf
	images int
}

const pdfFont = "LiberationSans"

func newPDF(width, height vg.Length) *pdfFile {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: width.Points(), Ht: height.Points()}})
	// Fixed dates and a sorted catalogue make the bytes reproducible.
	doc.SetCreationDate(time.Unix(0, 0).UTC())
	doc.SetModificationDate(time.Unix(0, 0).UTC())
	doc.SetCatalogSort(true)
	doc.AddUTF8FontFromBytes(pdfFont, "", slices.Clone(liberationsansregular.TTF)) // fpdf writes to its copy
	doc.SetAutoPageBreak(false, 0)
	doc.AddPage()
	doc.SetLineJoinStyle("round")
	return &pdfFile{doc: doc}
}

func (p *pdfFile) path(path vg.Path, state graphicsState, fill bool) {
	style := "F"
	if fill {
		p.doc.SetFillColor(int(state.ink.R), int(state.ink.G), int(state.ink.B))
	} else {
		style = "D"
		dashes := make([]float64, len(state.dashes))
		for i, dash := range state.dashes {
			dashes[i] = dash.Points()
		}
		p.doc.SetDrawColor(int(state.ink.R), int(state.ink.G), int(state.ink.B))
		p.doc.SetLineWidth(state.width.Points())
		p.doc.SetDashPattern(dashes, 0)
	}
	for _, part := range path {
		x, y := part.Pos.X.Points(), part.Pos.Y.Points()
		switch part.Type {
		case vg.MoveComp:
			p.doc.MoveTo(x, y)
		case vg.LineComp:
			p.doc.LineTo(x, y)
		case vg.ArcComp:
			r := part.Radius.Points() // two Bézier halves are round enough for a marker
			p.doc.CurveBezierCubicTo(x+r, y+r*4/3, x-r, y+r*4/3, x-r, y)
			p.doc.CurveBezierCubicTo(x-r, y-r*4/3, x+r, y-r*4/3, x+r, y)
		case vg.CloseComp:
			p.doc.ClosePath()
		}
	}
	p.doc.DrawPath(style)
}

func (p *pdfFile) text(s string, face font.Face, at vg.Point, degrees float64, ink color.RGBA) {
	s = strings.Map(func(r rune) rune {
		if glyph, _ := face.Face.GlyphIndex(nil, r); glyph == 0 || r > 0xFFFF {
			return '□'
		}
		return r
	}, s)
	p.doc.SetFont(pdfFont, "", face.Font.Size.Points())
	p.doc.SetFillColor(int(ink.R), int(ink.G), int(ink.B))
	p.doc.SetTextColor(int(ink.R), int(ink.G), int(ink.B))
	if degrees != 0 {
		p.doc.TransformBegin()
		defer p.doc.TransformEnd()
		p.doc.TransformRotate(degrees, at.X.Points(), at.Y.Points())
	}
	p.doc.Text(at.X.Points(), at.Y.Points(), s)
}

func (p *pdfFile) image(topLeft, size vg.Point, png []byte) {
	p.images++
	name, options := strconv.Itoa(p.images), fpdf.ImageOptions{ImageType: "png"}
	p.doc.RegisterImageOptionsReader(name, options, bytes.NewReader(png))
	p.doc.ImageOptions(name, topLeft.X.Points(), topLeft.Y.Points(), size.X.Points(), size.Y.Points(), false, options, 0, "")
}

func (p *pdfFile) finish() ([]byte, error) {
	var b bytes.Buffer
	err := p.doc.Output(&b)
	return b.Bytes(), err
}
