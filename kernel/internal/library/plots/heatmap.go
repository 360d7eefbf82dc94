package plots

import (
	"fmt"
	"slices"

	"github.com/burnside-kernel/burnside/display/chart"
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
)

// A SignTable is a character table, as far as Heatmap needs one.
type SignTable interface {
	HeatmapShape(t *interp.Thread) (rows, columns int)
	// HeatmapSigns returns, row by row, the signs at the given rows and columns, which count from 0.
	HeatmapSigns(t *interp.Thread, rows, columns []int) []chart.Sign
}

func heatmap(c *call) value {
	spec := chart.Spec{Kind: chart.Heatmap}
	if table, ok := c.Args[0].(SignTable); ok {
		spec.X.Label, spec.Y.Label, spec.Grid = "class", "character", tableGrid(c, table)
	} else {
		spec.Grid = matrixGrid(c)
	}
	if o := c.Opt("rows"); o != nil {
		spec.Grid.RowNames = listArg(o, 0).labels(c)
	}
	if o := c.Opt("columns"); o != nil {
		spec.Grid.ColumnNames = listArg(o, 0).labels(c)
	}
	return New(c, spec)
}

// spread returns at most chart.MaxGrid evenly spaced indices below n, with the first and the last.
func spread(n int) []int {
	indices := make([]int, min(n, chart.MaxGrid))
	for i := 1; i < len(indices); i++ {
		indices[i] = int(float64(i) * float64(n-1) / float64(len(indices)-1))
	}
	return indices
}

// tableGrid samples a large table, so that most of a lazy one is never computed.
func tableGrid(c *call, table SignTable) *chart.Grid {
	g := new(chart.Grid)
	g.Rows, g.Columns = table.HeatmapShape(c.Thread)
	rows, columns := spread(g.Rows), spread(g.Columns)
	g.Width, g.Signs = len(columns), table.HeatmapSigns(c.Thread, rows, columns)
	if len(rows) < g.Rows || len(columns) < g.Columns {
		g.Note = fmt.Sprintf("Showing %d of %d rows and %d of %d columns, evenly spaced.", len(rows), g.Rows, len(columns), g.Columns)
	}
	return g
}

// matrixGrid gives each cell the largest entry of its block, so that no lone entry of a large matrix is lost.
func matrixGrid(c *call) *chart.Grid {
	matrix, ok := asList(c.Args[0])
	if !ok {
		c.Reject(0, "a matrix or a character table")
	}
	g := &chart.Grid{Rows: matrix.Len(), Scale: scaleOption(c, "log", chart.Linear)}
	height := min(g.Rows, chart.MaxGrid)
	var nonReal map[int]bool
	progress := c.Track("Heatmap", g.Rows)
	for i := range g.Rows {
		row := listArg(c.Part(fmt.Sprintf("row %d", i+1), matrix.At(c.Thread, i)), 0)
		if i == 0 {
			g.Columns, g.Width = row.Len(), min(row.Len(), chart.MaxGrid)
			g.Values, nonReal = slices.Repeat([]chart.Value{chart.Missing()}, height*g.Width), map[int]bool{}
		} else if row.Len() != g.Columns {
			c.Errorf("row %d has length %d, but row 1 has length %d", i+1, row.Len(), g.Columns)
		}
		for j := range g.Columns {
			c.Poll()
			x, cell := row.At(c.Thread, j), block(i, g.Rows)*g.Width+block(j, g.Columns)
			switch v, isReal := Real(x); {
			case isReal && v.Exceeds(g.Values[cell]):
				g.Values[cell] = v
			case !isReal && isCyclotomic(x):
				nonReal[cell] = true
			case !isReal:
				c.Errorf("the entries must be numbers, but row %d has %s at position %d", i+1, interp.Brief(c.Thread, x), j+1)
			}
		}
		progress.Step()
	}
	progress.Finish()
	if o := c.Opt("signs"); len(nonReal) > 0 || o != nil && o.Bool(0) {
		g.Signs, g.Values = signsOf(c, g.Values, nonReal), nil
	}
	if height < g.Rows || g.Width < g.Columns {
		g.Note = fmt.Sprintf("Reduced to %d x %d cells, each showing its entry of largest size.", height, g.Width)
	}
	return g
}

// block returns the cell that holds index i of n.
func block(i, n int) int {
	if n <= chart.MaxGrid {
		return i
	}
	return int(float64(i) / float64(n) * chart.MaxGrid)
}

func signsOf(c *call, values []chart.Value, nonReal map[int]bool) []chart.Sign {
	signs := make([]chart.Sign, len(values))
	for i, v := range values {
		sign, ok := v.Sign()
		if nonReal[i] {
			sign = chart.NonReal
		} else if !ok {
			c.Errorf("a map of signs needs a matrix without gaps")
		}
		signs[i] = sign
	}
	return signs
}
