package syntax

// A Node is an expression or a statement.
type Node interface{ Extent() Span }

// An Expr is one of the expression types below.
type Expr interface{ Node }

// A Stmt is one of the statement types below.
type Stmt interface{ Node }

// Expressions.
type (
	// A Name is a variable.
	Name struct {
		Span
		Name string
	}
	// An IntLiteral holds decimal digits.
	IntLiteral struct {
		Span
		Digits string
	}
	// A FloatLiteral holds text that strconv.ParseFloat reads.
	FloatLiteral struct {
		Span
		Text string
	}
	// A StringLiteral holds the bytes of a string.
	StringLiteral struct {
		Span
		Value string
	}
	// A CharLiteral is one byte.
	CharLiteral struct {
		Span
		Value byte
	}
	// A BoolLiteral is true or false.
	BoolLiteral struct {
		Span
		Value bool
	}
	// A ListLiteral has nil for each hole, and none at its end.
	ListLiteral struct {
		Span
		Items []Expr
	}
	// A RangeLiteral is [First .. Last] or [First, Second .. Last].
	RangeLiteral struct {
		Span
		First, Second, Last Expr
	}
	// A PermLiteral is a product of disjoint cycles.
	PermLiteral struct {
		Span
		Cycles [][]Expr
	}
	// A RecordLiteral is rec(...).
	RecordLiteral struct {
		Span
		Fields []Field
	}
	// A Function is a function literal in either notation.
	Function struct {
		Span
		Params, Locals []string
		Variadic       bool // the last parameter collects the remaining arguments
		Pasted         bool // its lines may start with GAP's prompts
		Body           []Stmt
	}
	// A Unary is Minus or Not applied to X.
	Unary struct {
		Span
		Op Token
		X  Expr
	}
	// A Binary is X Op Y.
	Binary struct {
		Span
		Op   Token
		X, Y Expr
	}
	// A Call is Callee(Args : Options).
	Call struct {
		Span
		Callee  Expr
		Args    []Expr
		Options []Field
	}
	// An Index is X[Position] or X[Position, Column]. Level counts the sublist
	// selections just before it: in m{rows}[1] the index applies to each row.
	Index struct {
		Span
		X, Position, Column Expr
		Level               int
	}
	// A Sublist is X{Positions}, with a Level as for Index.
	Sublist struct {
		Span
		X, Positions Expr
		Level        int
	}
	// A Select is X.name or X.(Key); the former has a StringLiteral as its Key.
	Select struct {
		Span
		X, Key Expr
	}
	// An IsBound asks whether a Name, Index or Select has a value.
	IsBound struct {
		Span
		Target Expr
	}
)

// A Field is a component of a record or an option. A plain name is held as a StringLiteral.
type Field struct{ Key, Value Expr }

// Statements.
type (
	// An Assign stores into a Name, Index, Sublist or Select.
	Assign struct {
		Span
		Target, Value Expr
	}
	// An Evaluate is an expression as a statement. Below the top level it is always a Call.
	Evaluate struct {
		Span
		X Expr
	}
	// An If runs the body of the first condition that holds, or Else.
	If struct {
		Span
		Conditions []Expr
		Bodies     [][]Stmt
		Else       []Stmt
	}
	// A For is for Variable in Over do Body od.
	For struct {
		Span
		Variable *Name
		Over     Expr
		Body     []Stmt
	}
	// A While is while Condition do Body od.
	While struct {
		Span
		Condition Expr
		Body      []Stmt
	}
	// A Repeat is repeat Body until Condition.
	Repeat struct {
		Span
		Body      []Stmt
		Condition Expr
	}
	// A Return has a nil Value if it returns nothing.
	Return struct {
		Span
		Value Expr
	}
	// A Break leaves the innermost loop.
	Break struct{ Span }
	// A Continue starts the next round of the innermost loop.
	Continue struct{ Span }
	// An Unbind removes the value of a Name, Index or Select.
	Unbind struct {
		Span
		Target Expr
	}
	// An Assert checks Condition if Level is low enough. Message may be nil.
	Assert struct {
		Span
		Level, Condition, Message Expr
	}
	// A Quit is QUIT.
	Quit struct{ Span }
	// A Help is ?Topic, or ??Topic if Search is set.
	Help struct {
		Span
		Topic  string
		Search bool
	}
)

// A Command is a statement at the top level.
type Command struct {
	Stmt  Stmt
	Quiet bool // it ends with two semicolons
}
