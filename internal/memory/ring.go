package memory

// Ahead is how many items before its use the fetching of one's memory should begin.
const Ahead = 3 * step

const step, ringSize = 3, 8

// Ring remembers the items that are being fetched. A pointer can be followed only once it has
// arrived, so a chain of them takes a step each, with other work in between.
type Ring[T any] struct {
	items [ringSize]T
	turns uint
}

// Turn returns the place for a new item, and the items that are due for their second and third step.
func (r *Ring[T]) Turn() (first, second, third *T) {
	r.turns++
	return &r.items[r.turns%ringSize], &r.items[(r.turns-step)%ringSize], &r.items[(r.turns-2*step)%ringSize]
}
