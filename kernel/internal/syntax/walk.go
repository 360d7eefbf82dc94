package syntax

import "slices"

// Walk calls visit for node and, unless it returns false, walks the node's parts in order.
func Walk(node Node, visit func(Node) bool) {
	if node == nil || !visit(node) {
		return
	}
	walk := func(nodes ...Expr) { walkAll(nodes, visit) }
	walkFields := func(fields []Field) {
		for _, field := range fields {
			walk(field.Key, field.Value)
		}
	}
	switch n := node.(type) {
	case *ListLiteral:
		walk(n.Items...)
	case *RangeLiteral:
		walk(n.First, n.Second, n.Last)
	case *PermLiteral:
		for _, cycle := range n.Cycles {
			walk(cycle...)
		}
	case *RecordLiteral:
		walkFields(n.Fields)
	case *Function:
		walkAll(n.Body, visit)
	case *Unary:
		walk(n.X)
	case *Binary:
		walk(n.X, n.Y)
	case *Call:
		walk(n.Callee)
		walk(n.Args...)
		walkFields(n.Options)
	case *Index:
		walk(n.X, n.Position, n.Column)
	case *Sublist:
		walk(n.X, n.Positions)
	case *Select:
		walk(n.X, n.Key)
	case *IsBound:
		walk(n.Target)
	case *Assign:
		walk(n.Target, n.Value)
	case *Evaluate:
		walk(n.X)
	case *If:
		for i, condition := range n.Conditions {
			walk(condition)
			walkAll(n.Bodies[i], visit)
		}
		walkAll(n.Else, visit)
	case *For:
		walk(n.Variable, n.Over)
		walkAll(n.Body, visit)
	case *While:
		walk(n.Condition)
		walkAll(n.Body, visit)
	case *Repeat:
		walkAll(n.Body, visit)
		walk(n.Condition)
	case *Return:
		walk(n.Value)
	case *Unbind:
		walk(n.Target)
	case *Assert:
		walk(n.Level, n.Condition, n.Message)
	}
}

func walkAll[N Node](nodes []N, visit func(Node) bool) {
	for _, node := range nodes {
		Walk(node, visit)
	}
}

// Mentions reports whether a name occurs in x.
func Mentions(x Expr, name string) (found bool) {
	Walk(x, func(node Node) bool {
		variable, ok := node.(*Name)
		found = found || ok && variable.Name == name
		return !found
	})
	return found
}

// ChangedBy returns the variable that an assignment, or a call of Add or its like, changes.
func ChangedBy(node Node) *Name {
	var target Expr
	switch node := node.(type) {
	case *Assign:
		target = node.Target
	case *Call:
		callee, ok := node.Callee.(*Name)
		if ok && len(node.Args) > 0 && slices.Contains([]string{"Add", "Append", "AddSet", "AddDictionary"}, callee.Name) {
			target = node.Args[0]
		}
	}
	for {
		switch x := target.(type) {
		case *Name:
			return x
		case *Index:
			target = x.X
		case *Sublist:
			target = x.X
		case *Select:
			target = x.X
		default:
			return nil
		}
	}
}
