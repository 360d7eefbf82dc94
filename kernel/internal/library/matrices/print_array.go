package matrices

import (
	"strings"

	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var arrayPrinting = []declare.Function{{
	Signature: "PrintArray(rows)",
	Help:      "Prints a list of lists, one to a line, with the entries aligned.",
	Example:   "PrintArray([[1, -20], [1/2, 3]]);", Output: "[ [    1,  -20 ],\n  [  1/2,    3 ] ]",
	Run: printArray,
}}

func printArray(c *call) value {
	if items := c.Items(0); len(items) == 0 || !declare.Is[interp.Sequence](items[0]) {
		interp.Print(c.Thread, c.Host, c.Args[0], interp.NewString("\n"))
		return nil
	}
	var rows [][]string
	width := 0
	for _, row := range c.Items(0) {
		var texts []string
		for _, entry := range c.Part("each row", row).Items(0) {
			c.Poll()
			text := interp.Format(c.Thread, interp.StringMode, entry)
			texts, width = append(texts, text), max(width, len(text)+1)
		}
		rows = append(rows, texts)
	}
	for i, texts := range rows {
		opening, closing := "  [ ", " ],\n"
		if i == 0 {
			opening = "[ [ "
		}
		if i == len(rows)-1 {
			closing = " ] ]\n"
		}
		c.Reserve("a line of the array", 3*float64(width)*float64(len(texts)))
		for j, text := range texts {
			texts[j] = strings.Repeat(" ", width-len(text)) + text
		}
		interp.Print(c.Thread, c.Host, interp.NewString(opening+strings.Join(texts, ", ")+closing))
		rows[i] = nil
	}
	return nil
}
