package characters

import (
	"fmt"
	"regexp"
)

// groupsByName translates the names of tables in GAP's library into calls that give their groups.
var groupsByName = []struct{ pattern, call string }{
	{`^(?:A|Alt\()(\d+)\)?$`, "AlternatingGroup($1)"},
	{`^(?:S|Sym\()(\d+)\)?$`, "SymmetricGroup($1)"},
	{`^A([3-57-9]|\d\d+)\.2$`, "SymmetricGroup($1)"},
	{`^C(\d+)$`, "CyclicGroup($1)"},
	{`^D(\d+)$`, "DihedralGroup($1)"},
	{`^Q(8|16|32|64)$`, "QuaternionGroup($1)"},
	{`^M(9|1[0-2]|2[1-4])$`, "MathieuGroup($1)"},
	{`^2\.A5$`, "SL(2, 5)"},
	{`^2\.A6$`, "SL(2, 9)"},
	{`^2\.L3\(2\)$`, "SL(2, 7)"},
	{`^2\.L2\((\d*[13579])\)$`, "SL(2, $1)"},
	{`^L(\d+)\((\d+)\)$`, "PSL($1, $2)"},
	{`^U(\d+)\((\d+)\)$`, "PSU($1, $2)"},
	{`^S(\d+)\((\d+)\)$`, "PSp($1, $2)"},
	{`^(P?(?:[GS][LU]|Sp))\(?(\d+)[(,] ?(\d+)\)$`, "${1}($2, $3)"},
	{`^(?:O\d+[-+]?|G2|Sz)\(\d+\)$`, `SimpleGroup("$0")`},
}

// adviceForName says how to get a table that GAP would take from its library. The
// table is not given outright, since a script for that one may rely on its order.
func adviceForName(name string) string {
	for _, entry := range groupsByName {
		if pattern := regexp.MustCompile(entry.pattern); pattern.MatchString(name) {
			return fmt.Sprintf("there is no library of stored tables; CharacterTable(%s) computes this one, "+
				"though its classes and characters may come in another order than in the ATLAS", pattern.ReplaceAllString(name, entry.call))
		}
	}
	return noLibrary + `, or use CharacterTable("Symmetric", n) and its like`
}
