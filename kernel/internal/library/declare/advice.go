package declare

import "strings"

// Advice returns a topic's Unsupported from a map whose keys are lists of names, separated by white space.
func Advice(grouped map[string]string) map[string]string {
	advice := map[string]string{}
	for names, instead := range grouped {
		for name := range strings.FieldsSeq(names) {
			advice[name] = instead
		}
	}
	return advice
}
