# Written solutions, worksheets and the papers of a set of exercises.

export-starter-title = My lecture
export-starter-how = To add a note, copy the lines below without #. In the lesson, g gives them for any step.
export-starter-note = Guess the best tour before we begin.
export-untitled = The travelling salesman problem
export-subtitle = { $method }: { $blank ->
    [true] worksheet
   *[false] worked solution
}
export-student = Name:
export-problem = The problem
export-method = The method
export-working = The working
export-answer = The answer
export-credit = Source:
export-cities = The cities:
export-costs = Costs s(i,j)
export-task = Find the cheapest tour that leaves city { $start }, visits every other city once and returns. There are { $cities } cities. The cost s(i,j) of going from city i to city j stands in row i, column j{ $gaps ->
    [true] ; ∞ means that there is no road.
   *[false] .
}
export-ties-listed = The first { $count } optimal tours in full:

## What is left out

export-at-step = This is how the work stands at step { $step } of { $last }.
export-left-out = Steps { $first } to { $last } are left out: a written solution stops at { $limit } steps. The tutor shows them all, and the JSON export has every cell or node.
export-matrix-left-out = The matrix is left out, as it has more than { $most } rows.
export-matrices-left-out = The nodes' matrices are left out, as there are more than { $most } cities.
export-nodes-left-out = Later nodes left out: { $count }.
export-rows-shown = Rows { $first } to { $last } of { $count }.

## The rules of each method

export-rule-bellman = { $forward ->
    [true] Let B*(V,i) be the cost of the cheapest path from city { $start }, through each city of the set V once, to city i. Some city j of V comes last before i, so
   *[false] Let B(i,V) be the cost of the cheapest path from city i, through each city of the set V once, to city { $start }. Some city j of V comes first after i, so
}
export-rule-bellman-order = The values are found for smaller sets first, and each remembers the j that gives its minimum. The last value, with all the other cities in V, is the cost of the optimal tour. The remembered cities then give the tour itself{ $forward ->
    [true] , from its end.
   *[false] .
}
export-rule-cities = A node of the search tree is the set of tours that begin with one path, and its children extend that path by one city. { $greedy ->
    [true] Its upper bound is the cost of the greedy tour: finish the path by always going to the nearest unvisited city (of equals, the lowest-numbered). If that walk gets stuck, the upper bound is ∞.
   *[false] Only a node that holds a single tour has an upper bound: that tour's cost.
}
export-rule-remains = For the lower bound, drop the rows of the cities that the path has left and the columns of those it has entered, and bar (×) the early return to the start. A tour takes one entry from each remaining row and column.
export-rule-conflict = Add to the path's cost the row minima or the column minima, whichever sum is larger. Rows whose minima lie in one column (or columns, in one row) are in conflict: all but one must take their second-smallest entry, and pay the difference, called the regret. So add all the regrets of each such group except the largest. If the two sums are equal, take the side with the larger conflict, or else the rows. If the parent's bound is larger, the node keeps that.
export-rule-exits = So add the minima of the remaining rows to the path's cost.
export-rule-reduce = To reduce a matrix, subtract each row's minimum from that row, then each column's minimum from that column. Every tour pays these constants, so their sum is the root's lower bound.
export-rule-reduced = The child by the arc (i,j) takes its parent's reduced matrix without row i and column j, forbids the return from j to the start, and reduces again. Its lower bound is its parent's, plus the arc's entry in the parent's matrix, plus the new constants.
export-rule-two-edges = A tour has two edges at each city. For the lower bound, count at each city the edges of the path and then its cheapest others, up to two. That counts each edge at both ends, so halve the sum, rounding up in the costs' last decimal place.
export-rule-little = The penalty of a zero is the smallest other entry in its row plus the smallest other entry in its column. It is written raised, beside its zero. A node is split on the zero (i,j) with the largest penalty (of equals, the first by row, then by column). The child with this arc drops row i and column j, forbids the arc that would close a subtour, and reduces again, which adds to its parent's bound. The child without it puts ∞ in that cell, and its bound rises by the penalty. A 2×2 matrix leaves at most one tour, whose cost is the node's upper bound.
export-rule-assignment = An assignment gives each city one exit and one entry. Every tour is an assignment, so a node's cheapest assignment is its lower bound, and its upper bound too if it forms one cycle. Otherwise take the subtour with the fewest free arcs (of equals, the one with the lowest city). A tour must miss one of them, so each child excludes one of these arcs, marked “!”, and includes those before it. Of equally cheap assignments, any will do.
export-rule-states = The record is the cheapest tour found so far. { $ties ->
    [true] Since every optimal tour is wanted, a node is terminal only if it holds a single tour, and dead only if its lower bound exceeds the record.
   *[false] A node is terminal if its bounds meet, and dead if its lower bound reaches the record.
} A node that holds no tour is dead too. Any other is open until it is branched, which closes it. When none is open, the record is optimal.
export-rule-best-first = The open node with the smallest lower bound is branched first; of equals, the deepest, then the oldest.
export-rule-depth-first = The deepest open node is branched first; of equals, { $little ->
    [true] the oldest.
   *[false] the one with the smallest lower bound, then the oldest.
}
export-rule-nearest = Of cities that are equally near, take the lowest-numbered.
export-rule-greedy-edge = Roads of equal cost go by row, then by column.
export-rule-enumeration = The tours go in lexicographic order, and only a strictly cheaper tour replaces the record.

## Bellman's table

export-layer = { $size ->
    [0] The empty set
    [1] Sets of one city
   *[other] Sets of { $size } cities
}
export-layer-goal = The whole tour
export-via = { $cities }{ $tie ->
    [true] {" "}(a tie)
   *[false] {""}
}
export-table = The table
export-table-caption = Each cell holds { $function }; its arrow names the city j that comes { $forward ->
    [true] before
   *[false] after
} i.
export-trace = Reading the tour
export-trace-how = { $forward ->
    [true] Start from the last value. Each remembered city goes in front of the tour, and leads to the next cell.
   *[false] Start from the last value. Each remembered city is the next on the tour, and leads to the next cell.
}

## The search

export-root = The root: node { $node }
export-node = Node { $node }
export-arc = { $with ->
    [true] with
   *[false] without
}
export-branching = Branching { $number }: { $root ->
    [true] the root
   *[false] node { $node }
}
export-open-nodes = { $several ->
    [true] Still open:
   *[false] Only one is open:
}
export-node-and-bound = node { $node } (bound { $lower })
export-taken-lowest = We branch the one with the smallest bound.
export-taken-deepest = { $tie ->
    [true] Of the deepest, we branch the one with the smallest bound.
   *[false] We branch the deepest.
}
export-taken-by-hand = This node was picked by hand.
export-taken-tie = It is a tie, and the { $deeper ->
    [true] deepest
   *[false] oldest
} node wins.
export-childless = No road leads on from its last city, so it has no children.
export-killed = The new record kills{ $several ->
    [true] :
   *[false] {""}
}
export-standing = Now { $floor } ≤ optimum ≤ { $record }, and the gap is Δ = { $gap }.
export-standing-floor = There is no record yet, and no tour costs less than { $floor }.
export-greedy-tour = greedy tour:
export-only-tour = its only tour:
export-assignment = assignment:
export-split-label = { $little ->
    [true] penalties:
   *[false] subtours:
}
export-split-blank = { $little ->
    [true] arc to branch on:
   *[false] subtour to break:
}
export-matrix-reduced = The reduced matrix
export-matrix-pass = { $rows ->
    [true] Row constants
   *[false] Then column constants
}
export-tree = The tree
export-figure = Figure { $number }. The search tree{ $whole ->
    [true] {""}
   *[false] , continued
}
export-see-figure = ↓ Fig. { $number }
export-tree-legend = Each node shows its { $upper ->
    [true] upper / lower
   *[false] lower
} bound and its state.{ $record ->
    [true] {" "}★ marks the record.
   *[false] {""}
}
export-joined-arcs = The branchings that lead to node { $node } choose { $chosen }, and its 2×2 matrix adds { $last }. Put in order, so that each begins where the one before ends, they make the tour:

## What a worksheet asks of a node. Each _ is room for a number.

export-ask-upper = upper = { $sum } = _
export-ask-lower = lower = { $sum } = _
export-ask-both = upper = lower = { $sum } = _
export-ask-minima = { $rows ->
    [true] row
   *[false] column
} minima = { $sum } = _
export-ask-constants = { $rows ->
    [true] row
   *[false] column
} constants = { $sum } = _
export-ask-regrets = conflicts and regrets: ______
export-ask-conflict = lower = { $root ->
    [true] minima _ + conflict _
   *[false] max(path _ + minima _ + conflict _, parent's _)
} = _
export-ask-exits = lower = { $root ->
    [true] _
   *[false] path _ + row minima _ = _
}
export-ask-edges = edges at each city: ________
export-ask-half = lower = sum _ / 2, rounded up if need be = _
export-ask-reduced = lower = { $root ->
    [true] rows
   *[false] parent's _ + rows
} _ + columns _ = _
export-ask-entry = lower = parent's _ + arc's entry _ + rows _ + columns _ = _
export-ask-penalty = lower = parent's _ + penalty _ = _
export-ask-forbidden = forbidden arc: ___
export-ask-state = state: ____

## Heads of tables

export-number = No.
export-from = From
export-choices = Roads to choose from
export-path-cost = Cost so far
export-road = { $edges ->
    [true] Edge
   *[false] Arc
}
export-decision = Decision
export-tour = Tour
export-cost = Cost
export-record = New record
export-optimum = Optimum
export-work = Work
export-exercise = Exercise
export-head-node = Node
export-head-bound = Bound
export-head-path = Path cost
export-head-minima = { $rows ->
    [true] Row
   *[false] Column
} minima
export-head-constants = { $rows ->
    [true] Row
   *[false] Column
} constants
export-head-conflict = Conflict
export-head-edges = Sum of the edges
export-head-forbidden = Forbidden
export-head-assignment = Assignment

## The narration

export-step = Step { $step } of { $last }.
export-note = Note:
export-chosen = chosen
export-matrix-now = The matrix is now:
export-spoken-row = From { $from }:
export-spoken-entry = to { $to } costs { $cost }

## Exercises

export-exercises = The exercises
export-typed-work = Typing up your work
export-hand-in = If you hand in a file, save it as plain text (.txt). Write every result of your working and then the answer, one on each line, in these forms, under the number of your own exercise. Put # before any other text.
export-sample-heading = exercise 7 # your name
export-answer-key = Answer key
export-figures-legend = Of the two sums of minima, the marked one goes into the bound. A node with only one tour needs no such figures.
export-seed = The exercises were made with --seed { $seed }.

## The commands

export-progress-steps = Writing
export-progress-exercises = Making exercises
export-foreign-extension = There is no .{ $extension } export. Use .docx (Word), .html, .tex, .md, .txt, .svg, .dot, .json or .toml. For a PDF, save one from Word, print the HTML or compile the LaTeX.
export-not-for-format = { $flag } does not apply to the format { $format }.
export-no-such-step = --step: this lesson has steps 0 to { $last }.
export-notes-unfit = Notes left out, since this is not the run that the scenario sets: { $places }
export-binary-on-terminal = A Word document cannot be shown in a terminal. Name a file: -o solution.docx.
export-generated = Wrote { $count } { $count ->
    [one] exercise
   *[other] exercises
}, { $sheet } and { $key } to { $folder }, with --seed { $seed }.
export-folder-taken = The folder { $folder } already has { $file }. Name another folder with -o, or add --force to replace its exercises, sheet and key.
export-stale-exercises = The folder also holds earlier exercise files ({ $count }), which the new answer key does not cover.
export-exercises-replaced = Earlier exercises ({ $count }) have been replaced by different ones.
export-short-papers = The earlier exercises have not changed, but the new ones are not in { $files }.
export-stale-papers = Do not hand out { $files }: made for an earlier set, whose exercises were not these.

## The tutor's dialog. A format's purpose has 44 columns.

export-help-open = Export: a handout, a worksheet or a picture
export-help-write = Write the file
export-help-format = Pick the format
export-help-contents = The whole solution, up to this step, or a worksheet
export-help-replace = Replace the file
export-word-open = export
export-word-write = write
export-word-format = format
export-word-contents = contents
export-word-replace = replace
export-dialog-title = Export
export-dialog-format = { $format ->
    [text] the narration, as plain text
    [markdown] the solution in Markdown
    [html] the solution as a page to print
    [latex] the solution in LaTeX
    [docx] the solution for Word
    [svg] the tree or the table, as a picture
    [dot] a graph for Graphviz
    [json] every cell or node, for programs
   *[toml] the problem as a scenario file
}
export-dialog-contents = Contents
export-dialog-whole = everything
export-dialog-without-notes = everything but the notes
export-dialog-up-to = up to step { $step }
export-dialog-blank = a worksheet, with no values
export-dialog-file = File
export-dialog-no-name = Type a name for the file.
export-dialog-exists = This file exists already. Press r to replace it, or Esc to choose another name.
export-dialog-writing = { $percent ->
    [0] Writing…
   *[other] Writing: { $percent }%
}
export-dialog-written = Written to { $file }
export-dialog-failed = The file was not written: { $cause }
export-dialog-not-ready = The run is still being computed. Export it once it is done.
