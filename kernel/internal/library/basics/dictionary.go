package basics

import (
	"github.com/burnside-kernel/burnside/kernel/internal/interp"
	"github.com/burnside-kernel/burnside/kernel/internal/library/declare"
)

var dictionaries = []declare.Function{
	{
		Signature: "NewDictionary(sample, withValues [, domain])",
		Help: "An empty hash table. It maps keys to values if `withValues` is true, and otherwise only knows its keys. " +
			"Keys may be of any sort, so `sample` and `domain` are not used.",
		Example: `d := NewDictionary([1], true);; AddDictionary(d, [2, 1], "x"); LookupDictionary(d, [2, 1])`, Output: "x",
		Run: func(c *call) value { return &dictionary{withValues: c.Bool(1)} },
	},
	{
		Signature: "AddDictionary(dictionary, key [, value])",
		Help:      "Stores a value under a key, replacing any that was there. Later changes to the key do not affect the dictionary.",
		Example:   "d := NewDictionary(1, false);; AddDictionary(d, 5); KnowsDictionary(d, 5)", Output: "true",
		Run: func(c *call) value {
			d, stored := dictionaryOf(c), value(interp.True)
			if c.Has(2) {
				stored = c.Args[2]
			} else if d.withValues {
				c.Errorf("this dictionary needs a value for each key")
			}
			d.store(c.Thread, c.Args[1], stored)
			return nil
		},
	},
	{
		Signature: "LookupDictionary(dictionary, key)",
		Help:      "The value stored under a key, or `fail`.",
		Example:   "LookupDictionary(NewDictionary(1, true), 5)", Output: "fail",
		Run: func(c *call) value {
			d := dictionaryOf(c)
			if i := d.keys.Find(c.Thread, c.Args[1]); i >= 0 {
				return d.values[i]
			}
			return interp.Fail
		},
	},
	{
		Signature: "KnowsDictionary(dictionary, key)",
		Help:      "Whether a dictionary has a key.",
		Example:   "KnowsDictionary(NewDictionary(1, true), 5)", Output: "false",
		Run: func(c *call) value { return interp.FromBool(dictionaryOf(c).keys.Find(c.Thread, c.Args[1]) >= 0) },
	},
}

type dictionary struct {
	keys       interp.Table
	values     []value
	withValues bool
}

func dictionaryOf(c *call) *dictionary { return declare.Arg[*dictionary](c, 0, "a dictionary") }

func (*dictionary) Kind() string { return "a dictionary" }

func (d *dictionary) Print(p *interp.Printer) {
	p.Text("<dictionary with " + interp.Count(len(d.values), "key") + ">")
}

func (d *dictionary) store(t *interp.Thread, key, v value) {
	if i, added := d.keys.Insert(t, interp.Freeze(interp.StructuralCopy(t, key))); added {
		d.values = append(d.values, v)
	} else {
		d.values[i] = v
	}
}

func (*dictionary) Changeable() {}

const dictionaryRebuilder = "dictionary"

func (d *dictionary) Recipe(*interp.Thread) (string, []value) {
	return dictionaryRebuilder, []value{interp.FromBool(d.withValues), interp.ListOf(d.keys.Keys()...), interp.ListOf(d.values...)}
}

func rebuildDictionary(c *call) value {
	d, values := &dictionary{withValues: c.Bool(0)}, c.Sequence(2)
	for i, key := range c.Items(1) {
		d.store(c.Thread, key, interp.Entry(c.Thread, values, i+1))
	}
	return d
}
