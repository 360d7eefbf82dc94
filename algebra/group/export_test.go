package group

import "context"

// SearchedClasses returns the classes of g as they would be found if g were large and had no structure.
func SearchedClasses(ctx context.Context, g *Group) (*Classes, error) {
	searched, err := g.searchClasses(ctx, MaxClasses)
	if err != nil {
		return nil, err
	}
	order, err := g.Order(ctx)
	return &Classes{group: g, order: order, source: searched}, err
}
