package library

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

const generatedNotice = "<!-- Generated from the declarations by `make docs`. -->\n\n"

// Reference returns the pages of docs/reference, by file name.
func Reference() map[string]string {
	pages := map[string]string{}
	contents := generatedNotice + "# Function reference\n\n" +
		"In a cell, `?Name` shows the same text and `??word` searches it. Each example is a test, " +
		"and the lines after `#` are what `Print` writes for its last value.\n\n| Topic | Functions |\n|---|---|\n"
	unsupported := map[string][]string{}
	for _, topic := range topics {
		file := strings.ReplaceAll(strings.ToLower(topic.Name), " ", "-") + ".md"
		page := Page{Markdown: generatedNotice + "# " + topic.Name + "\n\n" + topic.Intro + "\n\n"}
		for i := range topic.Functions {
			page.Markdown += "### `" + topic.Functions[i].Name() + "`\n\n"
			page.function(&topic.Functions[i])
		}
		for _, constant := range topic.Constants {
			page.Markdown += "### `" + constant.Name + "`\n\n" + constant.Help + "\n\n"
		}
		pages[file] = strings.TrimSpace(page.Markdown) + "\n"
		contents += fmt.Sprintf("| [%s](%s) | `%s` |\n", topic.Name, file, strings.Join(functionNames(topic), "` `"))
		for name, advice := range topic.Unsupported {
			unsupported[advice] = append(unsupported[advice], name)
		}
	}
	contents += "\n## Names of GAP that are refused\n\n| Names | Instead |\n|---|---|\n"
	for _, advice := range slices.Sorted(maps.Keys(unsupported)) {
		contents += fmt.Sprintf("| `%s` | %s |\n", strings.Join(slices.Sorted(slices.Values(unsupported[advice])), "` `"), strings.ReplaceAll(advice, "|", `\|`))
	}
	pages["README.md"] = contents
	return pages
}
