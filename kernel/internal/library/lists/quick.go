package lists

import "github.com/burnside-kernel/burnside/kernel/internal/interp"

// shortItems returns the entries of a list that is so short that the cost of a call would exceed that of its work.
func shortItems(t *interp.Thread, v value) ([]value, bool) {
	const short = 256
	l, ok := v.(*interp.List)
	if !ok || l.Source() != nil || l.Len() > short {
		return nil, false
	}
	return interp.Items(t, l), true
}

// quickSum adds up a short list of small integers.
func quickSum(t *interp.Thread, args []value) (value, bool) {
	if len(args) != 1 {
		return nil, false
	}
	items, _ := shortItems(t, args[0])
	var total interp.Total
	for _, item := range items {
		if _, small := item.(interp.Int); !small {
			return nil, false
		}
		total.Add(t, item)
	}
	return total.Value(), len(items) > 0
}

// quickConcatenation joins two short lists.
func quickConcatenation(t *interp.Thread, args []value) (value, bool) {
	if len(args) != 2 {
		return nil, false
	}
	first, firstIsShort := shortItems(t, args[0])
	second, secondIsShort := shortItems(t, args[1])
	if !firstIsShort || !secondIsShort {
		return nil, false
	}
	joined := make([]value, 0, len(first)+len(second))
	return interp.NewList(append(append(joined, first...), second...)), true
}
