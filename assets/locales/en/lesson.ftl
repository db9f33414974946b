# What the steps of a lesson say. A title has 74 columns; a step, about five lines of 76.

lesson-and = { $most } and { $last }
lesson-and-more = and { $more } more
lesson-root = root

## Step 0

lesson-intro-title = { $cities ->
    [2] Which tour from { $start } through the other city and back is the cheapest?
   *[other] Which tour from { $start } through all { $cities } cities and back is the cheapest?
}
lesson-intro-names = Cities go by their numbers: { $key }.
lesson-intro-backward = B(i,V) is the cheapest way from city i, through every city of the set V, home to { $start }. The row ∅ is copied from the matrix. Each later value is built from smaller sets, and the last one is the optimum.
lesson-intro-forward = B*(V,i) is the cheapest way from { $start }, through every city of the set V, to city i. The row ∅ is copied from the matrix. Each later value is built from smaller sets, and the last one is the optimum.
lesson-intro-cities = A node is all the tours that begin with one path. None of them costs less than its lower bound; its upper bound is the cost of one of them. The best tour so far is the record. We split only the nodes that might { $ties ->
    [true] beat or equal
   *[false] beat
} it.
lesson-intro-little = Little's method splits the tours in two: those with some arc and those without it. Reducing the matrix gives each part a lower bound. A part whose bound { $ties ->
    [true] exceeds
   *[false] reaches
} the record, the best tour so far, is dropped.
lesson-intro-assignment = Give each city one exit and one entry as cheaply as possible: no tour costs less than this assignment. If it falls into subtours, break one of them in every way and solve again. Of equally cheap assignments any will do: the tree may differ, but not the optimum.
lesson-intro-nearest = From each city go to the nearest one not yet visited, and at last go home. This is quick, but nothing promises that the tour is the cheapest.
lesson-intro-greedy-edge = Go through the roads from the cheapest up, and take each that overfills no city and closes no subtour. This is quick, but nothing promises that the tour is the cheapest.
lesson-intro-enumeration = Add up every order of the other cities, { $others }! = { $tours } in all, and keep the cheapest tour so far as the record.

## Bellman's table

lesson-min-over = min for j in V:
lesson-cell-title-given = { $forward ->
    [true] Straight from the start to { $city }
   *[false] From { $city } straight home
}
lesson-cell-title-one = { $forward ->
    [true] To { $city } by way of { $set }. What does it cost?
   *[false] From { $city }, only city { $set } is left. What does the way home cost?
}
lesson-cell-title = { $forward ->
    [true] To { $city } by way of { $set }. Which comes last?
   *[false] From { $city }, cities { $set } are left. Which comes first?
}
lesson-cell-title-many = { $forward ->
    [true] To { $city } by way of { $count } cities. Which comes last?
   *[false] From { $city }, { $count } cities are left. Which comes first?
}
lesson-cell-title-goal = { $forward ->
    [true] The whole tour, back to { $city }. Which city comes last?
   *[false] The whole tour, from { $city }. Which city comes first?
}
lesson-cell-given = This value is copied from the matrix.
lesson-cell-only = { $forward ->
    [true] There is no choice: from { $start } to { $best }, then on to { $city }.
   *[false] There is no choice: go to { $best }, then home to { $start }.
}
lesson-cell-no-road = The only such path needs a road that does not exist, so the value is ∞.
lesson-cell-no-path = Every choice needs a road that does not exist, so the value is ∞.
lesson-cell-tie = Cities { $tied } tie. The cell remembers each; a tour takes the lowest-numbered, { $best }.
lesson-cell-best = { $forward ->
    [true] Coming from { $best } is cheapest, and the cell remembers it.
   *[false] Going to { $best } is cheapest, and the cell remembers it.
}
lesson-cell-not-nearest = { $forward ->
    [true] Coming from { $best } is cheapest. City { $nearest } is nearer, but { $blocked ->
        [true] cannot be reached in this way
       *[false] dearer to reach
    }.
   *[false] Going to { $best } is cheapest. City { $nearest } is nearer, but leaves { $blocked ->
        [true] no
       *[false] a dearer
    } way home.
}
lesson-cell-optimum = No tour costs less than { $cost }.
lesson-trace-title = { $forward ->
    [true] Reading the tour from its end: which city comes before { $city }?
   *[false] Reading the tour: which city comes after { $city }?
}
lesson-trace = { $forward ->
    [true] The cell remembers { $best }. Put it in front, and go to the cell for the way to it.
   *[false] The cell remembers { $best }. Add it, and go to the cell for the rest of the way.
}
lesson-trace-tie = The cell remembers a tie between { $tied }. Each leads to an optimal tour; we take the lowest-numbered, { $best }.

## Records

lesson-first-record = This first tour, { $cost }, is the record.
lesson-new-record = { $cost } < { $record }: a new record.
lesson-equals-record = { $cost } only ties with the record, which stands.
lesson-ties-record = { $cost } ties with the record.
lesson-record-stands = { $cost } > { $record }: the record stands.

## Taking and killing nodes

lesson-take-title = Which open node is branched next?
lesson-open-nodes = open nodes, with their lower bounds
lesson-all-arcs = from the root:
lesson-take-only = { $root ->
    [true] The root is the only open node.
   *[false] Node { $node } is the only open one.
}
lesson-take-inherit = A child's tours are among its parent's, so if its own lower bound comes out smaller, it keeps the parent's.
lesson-take-picked = You picked node { $node }.
lesson-take-lowest = Node { $node } has the smallest lower bound, so it promises most.
lesson-take-tie-deeper = The smallest lower bound is a tie; node { $node } is the deepest of those.
lesson-take-tie-older = The smallest lower bound is a tie, and so is depth; node { $node } was made first.
lesson-take-deepest = Depth first: node { $node } is the deepest.
lesson-take-deepest-lowest = Depth first: of the deepest nodes, { $node } has the smallest lower bound.
lesson-take-deepest-older = Depth first: the deepest nodes tie, and { $node } was made first.
lesson-take-with-first = Depth first: the branch with the arc, { $node }, goes before the one without it.
lesson-take-return = We return to this branch, put off at step { $step }.
lesson-take-cities = { $children ->
    [0] It is closed with no children: no road leads from { $city } to an unvisited city.
    [one] It is closed, and gets a child for the one city that can follow { $city }.
    [2] It is closed, and gets a child for each of the two cities that can follow { $city }.
   *[other] It is closed, and gets a child for each of the { $children } cities that can follow { $city }.
}
lesson-take-closed = It is now closed: its children will hold its tours.
lesson-sweep-title = Which open nodes does the new record, { $record }, kill?
lesson-sweep-verb = { $ties ->
    [true] even tie with
   *[false] beat
}
lesson-sweep = { $count ->
    [one] No tour in this node can { $verb } the new record. It is dead, and is never branched.
   *[other] No tour in these { $count } nodes can { $verb } the new record. They are dead, and are never branched.
}

## A node's bounds

lesson-heading-root = The root
lesson-heading-path = Node { $node }
lesson-heading-with = With { $arc }
lesson-heading-without = Without { $arc }
lesson-upper = upper
lesson-lower = lower
lesson-own-lower = own bound
lesson-both-bounds = upper = lower
lesson-part-path = path
lesson-part-parent = parent's
lesson-part-entry = arc's entry
lesson-part-conflict = conflict
lesson-part-penalty = penalty
lesson-rows = in the rows =
lesson-columns = in the columns =

lesson-upper-title = { $node }: which tour does the greedy rule find?
lesson-upper-rule = { $root ->
    [true] Always go to the nearest unvisited city.
   *[false] Finish the path by always going to the nearest unvisited city.
}
lesson-upper-tie = From { $city }, cities { $tied } tie: the lowest number wins.
lesson-upper-stuck = { $stuck } The node may still hold tours.
lesson-stuck = { $home ->
    [true] The walk is stuck at { $city }: there is no road home.
   *[false] The walk is stuck at { $city }: no road leads to an unvisited city.
}

lesson-judge-title = { $node }: can any of its tours beat the record, { $record }?
lesson-judge-title-least = { $node }: how little can a tour cost?
lesson-judge-title-single = { $node }: no choice is left. What does the tour cost?
lesson-verdict-single = The node holds this one tour, so it is terminal.
lesson-verdict-terminal = The bounds meet at { $lower }, so its best tour is known. The node is terminal.
lesson-verdict-terminal-first = It cannot beat the record, but only a node left unsolved is called dead.
lesson-verdict-empty = The node holds no tour, so it is dead.
lesson-verdict-dead = { $lower } ≥ { $record }, so none of its tours can beat the record. The node is dead.
lesson-verdict-dead-ties = { $lower } > { $record }, so none of its tours can even tie. The node is dead.
lesson-verdict-no-record = With no record yet, nothing rules it out. The node is open.
lesson-verdict-open = { $lower } < { $record }, so a better tour may hide here. The node is open.
lesson-verdict-open-ties = A tour of { $lower } would tie with the record, and we keep ties. The node is open.

## Minima and conflicts

lesson-minima-title = { $node }: what must the arcs still to be chosen cost?
lesson-minima = { $rows ->
    [true] row minima
   *[false] column minima
}
lesson-minima-why = A tour takes one entry from each remaining row, and one from each column.
lesson-minima-no-way-home = The road straight home is struck out too: there are cities left to visit.
lesson-minima-larger = { $rows ->
    [true] The rows give the larger sum, so we use them.
   *[false] The columns give the larger sum, so we use them.
}
lesson-minima-tie = The sums tie, so the larger conflict decides; if that ties too, the rows.
lesson-minima-empty = { $rows ->
    [true] One row has no entry left: there is no way out of that city.
   *[false] One column has no entry left: there is no way into that city.
}
lesson-conflict-sides = the sums tie; conflict
lesson-conflict = { $rows ->
    [true] rows { $lines } want column { $at }: regrets
   *[false] columns { $lines } want row { $at }: regrets
}
lesson-conflict-add = add
lesson-conflict-why = Where minima clash, only one stays. The others move to their second-best and pay the difference, the regret. So add all regrets but the largest.
lesson-conflict-none = { $rows ->
    [true] The row minima lie in different columns: no conflict.
   *[false] The column minima lie in different rows: no conflict.
}
lesson-exits-why = Each remaining city must be left once, at best by its cheapest exit.

## Two edges

lesson-edges-at = edges at each city
lesson-half = { $rounding ->
    [whole] sum { $sum } / 2, rounded up
    [decimal] sum { $sum } / 2, rounded up in the last decimal place
   *[none] sum { $sum } / 2
}
lesson-two-edges-why = { $root ->
    [true] A tour has two edges at each city, at best its two cheapest; each edge has two ends.
   *[false] At each city count two edges: the path's, then the cheapest others.
}

## Reduced matrices

lesson-constants = { $rows ->
    [true] row constants
   *[false] column constants
}
lesson-part-constants = { $rows ->
    [true] row constants
   *[false] column constants
}
lesson-cut-title = { $node }: what leaves the matrix, and which arc is forbidden?
lesson-cut-chain = chain
lesson-cut-forbid = forbid
lesson-cut = City { $from } has its exit and city { $to } its entry, so row { $from } and column { $to } go. Arc { $arc } would close the chain into a subtour, so it becomes ∞.
lesson-rows-title = { $node }: what comes off each row?
lesson-rows-why = A tour takes one entry from each row, so it must pay each row's minimum. Subtract the minima, and count them toward the lower bound.
lesson-rows-nothing = Every row already has a zero, so nothing comes off.
lesson-columns-why = The rows are reduced; now each column's minimum comes off.
lesson-columns-nothing = With the rows reduced, every column has a zero too.
lesson-without = Cell { $arc } becomes ∞. Row { $from } and column { $to } are reduced again, so the bound grows by the penalty.
lesson-columns-after-rows = Column minima are taken after the rows are reduced.
lesson-last-arcs = The 2×2 matrix leaves only { $one } and { $other }.
lesson-penalties-title = { $node }: which arc would cost most to give up?
lesson-penalties-why = A zero's penalty is the least other entry in its row + the least other entry in its column.
lesson-penalties-best = { $tie ->
    [true] The largest is a tie; we branch on the first by row, then column: { $arc }.
   *[false] We branch on the largest: tours with { $arc }, and tours without it.
}

## Assignments

lesson-with = with
lesson-without-arcs = without
lesson-children = children
lesson-assignment = { $cycles ->
    [one] The cheapest assignment is one cycle: a tour.
   *[other] The cheapest assignment falls into { $cycles } subtours, so it is only a bound.
}
lesson-assignment-none = No assignment gives each city an exit and an entry.
lesson-break-title = { $node }: which subtour do we break?
lesson-break = { $tie ->
    [true] Several have the fewest free arcs, so take the one with the lowest city.
   *[false] Take the one with the fewest free arcs.
} A tour must miss one of its arcs: each child drops one and keeps those before it.

## Greedy methods and enumeration

lesson-leg-title = Where do we go from { $city }?
lesson-so-far = cost so far
lesson-leg-nearest = City { $best } is the nearest of those not yet visited.
lesson-leg-tie = Cities { $tied } tie for nearest. The lowest-numbered, { $best }, wins.
lesson-leg-last = Only city { $best } is left, so there is no choice.
lesson-leg-home = Every city is visited, so we go home to { $start }, whatever it costs.
lesson-offer-title = { $edges ->
    [true] The next cheapest edge is { $arc }. Does it fit?
   *[false] The next cheapest arc is { $arc }. Does it fit?
}
lesson-taken = taken so far
lesson-offer-taken = { $edges ->
    [true] Taken: no city gets a third edge, and no cycle closes.
   *[false] Taken: no city gets a second exit or entry, and no cycle closes.
}
lesson-offer-closes = Taken: it closes the cycle through every city.
lesson-offer-two-edges = Refused: city { $city } already has both of its edges.
lesson-offer-has-exit = Refused: city { $city } already has its exit.
lesson-offer-has-entry = Refused: city { $city } already has its entry.
lesson-offer-cycle = Refused: it would close the subtour { $cycle }.
lesson-offer-tie = The next one costs the same; ties go by row, then column.
lesson-order-title = Order { $number } of { $count }: what does it cost?
lesson-order-no-road = There is no road from { $from } to { $to }, so this is no tour.

## The last step

lesson-end-optimal = The optimal tour costs { $cost }
lesson-end-no-tour = There is no tour
lesson-end-greedy = The greedy tour costs { $cost }
lesson-end-stuck = The greedy method is stuck
lesson-end-stopped = The search stopped before its proof
lesson-end-ties = the { $count } optimal tours
lesson-end-arcs = arcs
lesson-end-unique = No other tour is as cheap.
lesson-end-cells = The table took { $shown } { $cells ->
    [one] cell
   *[other] cells
}. Trying every tour takes { $others }! = { $tours }.{ $small ->
    [true] {" "}From six cities on, the table is the smaller.
   *[false] {""}
}
lesson-end-table-empty = { $goal } = ∞: every order of the cities needs a road that does not exist.
lesson-end-proved = No node is open, so the record is optimal. The tree has { $nodes } { $nodes ->
    [one] node
   *[other] nodes
}{ $proved ->
    [0] : the last one gave this tour, and completed the proof.
   *[other] , and { $proved } of them came after this tour was found, to prove that none is cheaper.
}
lesson-end-all-dead = No node is open and no tour was found: every order of the cities needs a road that does not exist. The proof took { $nodes } { $nodes ->
    [one] node.
   *[other] nodes.
}
lesson-end-orders = { $found ->
    [true] Every order has been added up, { $count } in all, so the record is optimal.
   *[false] Every order, of { $count } in all, needs a road that does not exist.
}
lesson-end-gap = { $why } No tour costs less than φ₀ = { $floor }, so this one is at most Δ = { $gap } above the optimum.
lesson-end-borrowed = The search itself had found no tour; this one comes from a greedy method.
lesson-end-floor = { $why } No tour has been found, and none costs less than φ₀ = { $floor }.
lesson-end-steered = Nodes with your picks: { $nodes }; with best-first alone: { $best }.
lesson-end-out-of-arcs = The roads have run out, and those taken make no tour.
lesson-end-proves-nothing = That does not prove that there is no tour.
lesson-end-no-guarantee = Greed proves nothing about it.
lesson-end-truly-none = An exact method shows that there is none.
lesson-end-lucky = An exact method shows that this time it is optimal.
lesson-end-optimum-is = An exact method finds the optimum, { $optimum }.
lesson-end-excess = An exact method finds the optimum, { $optimum }: this tour is { $excess } ({ $percent }%) dearer.

## Inspecting

lesson-inspect-path = It stands for { $path }.
lesson-inspect-filled = Filled at step { $step }.
lesson-inspect-title = { $node } (no. { $id }, made at step { $step })
lesson-inspect-unjudged = Its lower bound is still to come.
lesson-inspect-open = Open: with a lower bound of { $lower } it may still hold a better tour, so it waits to be branched.
lesson-inspect-closed = Closed: it was branched at step { $step }; children made so far: { $children }.
lesson-inspect-dead = Dead since step { $step }: its lower bound, { $lower }, cannot beat the record { $record }, set at step { $found } in node { $finder }.
lesson-notes-unreached = Notes left out, since the run never comes to their places: { $places }
