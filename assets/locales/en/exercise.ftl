## The generator

exercise-title = Exercise { $number }
exercise-cities = An exercise has from { $fewest } to { $most } cities: change --cities.
exercise-foreign-flag = The method { $method } has no use for { $flag }.
exercise-empty-range = The range of { $flag } is empty: write the smaller number first, as in 7..15.
exercise-relax-count = Only { $made } different { $made ->
        [one] exercise was
       *[other] exercises were
    } found with costs { $costs }. Lower --count, or widen --costs.
exercise-relax-nodes = No fair exercise on { $cities } cities was found with a tree of that size. Change --nodes: { $usual } works.
exercise-relax-costs = Costs { $costs } leave too little room for a fair exercise on { $cities } cities. Widen --costs.
exercise-relax-both = No fair exercise was found with costs { $costs } and a tree of that size. Widen --costs, and bring --nodes nearer to { $usual }.
exercise-relax-symmetric = No fair symmetric exercise on { $cities } cities was found for this method. Leave out --symmetric, or change --cities.
exercise-relax-cities = No fair exercise on { $cities } cities was found for this method. { $few ->
        [true] Raise
       *[false] Lower
    } --cities.

## Slips

slip-cause = Likely cause: { $slip }.
slip-either = { $one }; or { $other }
slip-transposed = s(j,i) read for s(i,j)
slip-no-way-home = the way home left out
slip-nearest = the nearest city chosen, not the best
slip-maximum = the largest taken, not the smallest
slip-wrong-subset = the cell of another subset read
slip-backwards = the tour read backwards
slip-no-path-cost = the path's cost left out
slip-no-conflict = the conflict left out
slip-all-regrets = the largest regret added too
slip-smaller-sum = the smaller of the two sums taken
slip-below-parent = the parent's bound overlooked: a child's is never lower
slip-not-halved = the sum not halved
slip-swapped = upper and lower bounds swapped, or the wrong one compared
slip-record-ignored = the record overlooked
slip-terminal-missed = a terminal node overlooked (that test comes before the one against the record)
slip-dead-branched = a dead node branched
slip-columns-not-reduced = columns not reduced
slip-columns-first = columns reduced before rows
slip-no-parent-bound = the parent's bound left out
slip-no-arc-cost = the arc's own entry left out
slip-half-penalty = only half of the penalty counted
slip-smallest-penalty = the smallest penalty taken
slip-only-reverse = the reverse arc forbidden, not the one that closes the whole chain
slip-nothing-forbidden = no arc forbidden
slip-short-cycle = a short cycle overlooked

## What a student works out. A look says where to look, a formula how, the numbers with what.

quantity-verbatim = { $text }
quantity-working = { $numbers } = { $value }
quantity-short-cell-look = { $forward ->
        [true] The path is { $start } → { $cities } → { $city }.
       *[false] The path is { $city } → { $cities } → { $start }.
    } In the matrix, a row is "from" and a column is "to".
quantity-cell-look = Try each of { $cities } { $forward ->
        [true] as the city before { $city }: column { $city }
       *[false] as the city after { $city }: row { $city }
    } of the matrix has the arc, and the table has the rest.
quantity-upper = the upper bound
quantity-lower = the lower bound
quantity-tour = the tour's cost
quantity-tour-look = Follow the tour through the matrix: a row is "from" and a column is "to".
quantity-tour-formula = Add every arc of { $tour }, the way home too.
quantity-stuck = no road leads on from { $path }, so the cost
quantity-no-tour-known = no tour is known in this node, so the bound
quantity-minima = the sum of the { $rows ->
        [true] row
       *[false] column
    } minima
quantity-minima-look = { $rows ->
        [true] Look along rows { $lines }, in columns { $across } only.
       *[false] Look down columns { $lines }, in rows { $across } only.
    }
quantity-minima-formula = Add the smallest entry of each { $rows ->
        [true] row
       *[false] column
    }.
quantity-minima-formula-below = Add the smallest entry of each { $rows ->
        [true] row
       *[false] column
    }. The cell ({ $last },{ $start }) does not count: it is too early to go home.
quantity-conflict = the conflict
quantity-conflict-look = { $rows ->
        [true] Work with the rows. Which have their minima in the same column?
       *[false] Work with the columns. Which have their minima in the same row?
    }
quantity-conflict-look-both = Work out the conflict of the rows, then that of the columns, and take the larger.
quantity-conflict-formula = Regret = second smallest − smallest. Where minima clash, add all their regrets but the largest.
quantity-no-conflict = no two minima share a { $rows ->
        [true] column
       *[false] row
    }, so the conflict
quantity-by-conflict-look = Three parts: what is spent, what is left at best, and what the conflict adds.
quantity-by-conflict-formula = cost of the path + the larger sum of minima + conflict
quantity-by-conflict-numbers = path { $path } + { $rows ->
        [true] row
       *[false] column
    } minima { $minima } + conflict { $conflict }
quantity-by-exits-look = Look along each row that remains, in the columns that remain.
quantity-by-exits-formula = cost of the path + the minimum of each remaining row
quantity-by-exits-numbers = path { $path } + minima { $minima }
quantity-by-edges-look = A tour has two edges at each city: those that the path fixes, then the cheapest.
quantity-by-edges-formula = Add the two edges of every city, halve the sum and round up.
quantity-by-edges-numbers = half of ({ $edges }), rounded up
quantity-raised-formula = { $own }; but never below the parent's bound
quantity-raised-numbers = max({ $own }; parent { $parent })
quantity-penalty = the penalty of the zero ({ $row },{ $column })
quantity-penalty-look = Look along row { $row } and down column { $column }, leaving out this zero itself.
quantity-penalty-formula = smallest other entry of the row + smallest other entry of the column
quantity-taken = rows { $rows } + columns { $columns }
quantity-by-reduction-look = Whatever is taken off the rows and the columns, every tour of the node must pay.
quantity-root-formula = row constants + column constants
quantity-with-formula = parent's bound + row constants + column constants
quantity-with-numbers = parent { $parent } + { $taken }
quantity-visit-formula = parent's bound + the arc's entry in its matrix + row and column constants
quantity-visit-numbers = parent { $parent } + entry { $entry } + { $taken }
quantity-without-look = With ({ $row },{ $column }) set to ∞, look along row { $row } and down column { $column }.
quantity-without-formula = parent's bound + the penalty of the zero
quantity-without-numbers = parent { $parent } + penalty ({ $penalty })
quantity-by-assignment-look = Pick one entry in each row and each column, as cheaply as can be. Short cycles are allowed.
quantity-no-assignment = no assignment meets the constraints, so the bound
quantity-standing = lower bound { $lower }, upper bound { $upper }, record { $record }
quantity-standing-tour = lower bound { $lower }, record { $record }; the node gives a tour of { $tour }
quantity-standing-no-tour = lower bound { $lower }, record { $record }; the node gives no whole tour

## Marking

marking-correct = correct
marking-wrong = wrong
marking-carried = carried
marking-unreadable = unreadable
marking-first-mistake = First mistake, line { $line }: { $text }
marking-no-mistake = { $whole ->
        [true] Every written result is correct.
       *[false] No mistake was found, but see the lines that are not marked correct.
    }
marking-empty = There is nothing to mark in this file.
marking-working = Working: { $working }
marking-unanswered = There is no final answer, such as a tour with its cost.
marking-shortfall = { $cells ->
        [true] Cells written: { $written }. The whole table has { $whole }.
       *[false] Nodes written: { $written }. The method's tree has { $whole }.
    }
marking-extent = { $written } of { $whole }
marking-exercise-column = exercise
marking-extent-column = written
marking-name-column = name
marking-file-column = file
marking-answer-column = answer
marking-answer-elsewhere = other exercise
marking-answer-carried = wrong (carried)
marking-no-answer = no answer
marking-at-line = line { $line }: { $cause }
marking-bare-answer = No working is written: not one cell or node.
marking-legend = Lines counted: { $signs }
marking-should-be = Here { $name } is { $value }, not { $stated }.
marking-weaker = The lower bound { $stated } is valid, but weaker than the method's, which is { $value }.
marking-both-bounds = Here both bounds are { $value }, not { $stated }.
marking-fits-another = This work is headed exercise { $named }, but fits exercise { $fits }.
marking-via = The minimum is reached by city { $city }, not { $stated }.
marking-state = The node is { $state }, not { $stated }.
marking-dead-branched = Node { $node } should not be branched: its lower bound is { $lower } and the record is { $record }.
marking-wrong-arc = The zero with the largest penalty is ({ $from },{ $to }): branch on that.
marking-no-zero = No node so far has a zero at ({ $from },{ $to }).
marking-no-zero-there = { $root ->
        [true] The root
       *[false] Node { $node }
    } has no zero at ({ $from },{ $to }).
marking-no-node = Node { $node } is not on an earlier line.
marking-constants = Reduction constants are not marked, only the bound that they give, as in root: 48. Put # before this line.
marking-in-node = { $name } in node { $node }
marking-no-tour = This is no tour: { $cause }.
marking-not-optimal = This tour is not optimal: { $tour } costs { $cost }.
marking-lost-at = { $fault } The mistake in node { $node } lost it.
marking-not-the-greedy-tour = The greedy rule gives another tour: { $tour }, which costs { $cost }.
marking-there-is-no-tour = This problem has no tour.
marking-optimum = the optimum
marking-no-claim = No result is recognised here. Put # before a name or a comment.
marking-samples = Write one result on each line, in these forms:
marking-sample-cell = { $forward ->
        [true] B*({"{"}3{"}"},2)
       *[false] B(2,{"{"}3{"}"})
    } = 11
marking-sample-start = 1: 15/10 # the root's upper/lower bound
marking-sample-path = 1-2: 13/12 open # a node's bounds and state
marking-sample-root = root: 10
marking-sample-penalty = penalty (1,2) = 3
marking-sample-arcs = (1,2) !(2,3): 12 # the bound with (1,2) and without (2,3)
marking-sample-tour = tour { $tour } = 13
marking-no-value = The value is missing.
marking-not-a-number = "{ $text }" is not a number: write one result on each line, with its value last.
marking-words-after-value = After the value, only a node's state or a cell's city is read. Put # before any other words.
marking-too-long = The line is too long.
marking-too-deep = Nodes more than { $limit } decisions deep are not marked.
marking-not-text = { $file }: not a text file. Save the work as plain text.
marking-which-exercise = { $file }: which exercise is this? Begin the work with a line such as "exercise 7".
marking-no-such-exercise = { $file }: there is no exercise { $number } in { $folder }.
marking-unread-files = { $causes }
marking-unmarked = not marked, for the reason in the table: { $files }

## Saved progress

progress-not-saved = Progress is not being saved: { $cause }.
progress-set-aside = { $newer ->
        [true] Your progress file is from a newer tsp-tutor.
       *[false] Your progress file is damaged.
    } It is kept as { $file }

## Questions. Each has three hints: where to look, the formula, the numbers.

ask-value = What is { $name }?
ask-numbers = { $numbers } = ?
ask-winner = Which city gives this minimum, and so comes right { $forward ->
        [true] before
       *[false] after
    } { $city }?
ask-winner-look = It is the city of the smallest term, which need not be the nearest city.
ask-tour = What is the optimal tour?
ask-tour-known = { $cell } = { $value }, by city { $city }.
ask-tour-look = Each cell of the table remembers its winning city. { $forward ->
        [true] They give the tour from its end.
       *[false] Follow them from the last cell.
    }
ask-tour-formula = The winner j leads to the cell of j whose set has lost j. Go on until the set is empty.
ask-tour-numbers = Read the winners of { $cells }.
ask-tour-cost = What does { $tour } cost?
ask-leg = Where does the walk go from { $city }?
ask-leg-look = Look along row { $city }, at the cities not yet visited.
ask-leg-formula = Take the smallest entry among them.
ask-offer = Which { $edges ->
        [true] edge
       *[false] arc
    } is tried next?
ask-offer-known = Last tried, at cost { $cost }: { $arcs }
ask-offer-look = Look through the whole matrix, at what has not been tried.
ask-offer-formula = The cheapest one is next, whether or not it fits.
ask-offer-numbers = It costs { $cost }.
ask-fits = Is { $arc } taken?
ask-fits-look = See what is already taken at cities { $from } and { $to }.
ask-fits-formula = Refuse it if it gives a city { $edges ->
        [true] a third edge
       *[false] a second exit or entry
    }, or closes a cycle short of a tour.
ask-fits-numbers = { $count ->
        [0] Nothing is taken yet.
       *[other] Taken so far: { $arcs }
    }
ask-take = Which node is branched next?
ask-take-look = Look at the open nodes only: dead, terminal and closed ones are done with.
ask-take-best-first = Take the open node with the smallest lower bound.
ask-take-depth-first = Take the deepest open node; of those, the one with the smallest lower bound.
ask-take-depth-first-little = Take the deepest open node; of two, the one with the arc.
ask-take-numbers = Lower bounds:  { $nodes }
ask-zero = On which arc does the node branch?
ask-zero-look = Compare the penalties of the zeros.
ask-zero-formula = Take the zero with the largest penalty: doing without it costs most.
ask-subtour = Which subtour is broken?
ask-subtour-known = Subtours: { $cycles }
ask-subtour-look = Each arc of the subtour that is not yet included gives one child.
ask-subtour-formula = Take the subtour with the fewest such arcs.
ask-subtour-numbers = Arcs not yet included:  { $counts }
ask-greedy = Finish the path greedily. What is the whole tour?
ask-greedy-formula = Always go to the nearest city not yet visited, and at last back to { $start }.
ask-greedy-numbers = Begin with the smallest of { $entries }.
ask-greedy-known = Greedy tour: { $tour }
ask-sums-known = Row minima { $rows }, column minima { $columns }
ask-parent-known = The bound is never below the parent's, { $parent }.
ask-both-known = { $one }. { $other }
ask-conflict-known = { $sums }, conflict { $conflict }
ask-conflict = { $equal ->
        [true] The sums are equal. What is the larger of their two conflicts?
       *[false] Take the side with the larger sum. What does its conflict add?
    }
ask-single = There is one way to finish this path. What does the tour cost?
ask-assignment = What does the cheapest assignment cost?
ask-state = What is the node's state?
ask-state-known = Here: { $numbers }
ask-state-look = Hold the lower bound against the node's own upper bound, then against the record.
ask-state-formula = { $ties ->
        [true] Terminal if it is a single tour; else dead if lower > record or lower = ∞; else open.
       *[false] Terminal if lower = upper < ∞; else dead if lower ≥ record; else open.
    }
ask-state-numbers = Against the upper bound: { $upper }. Against the record: { $record }.
ask-bare-state-look = See whether the node gives a whole tour, then hold its bound against the record.
ask-bare-state-formula = Terminal if it gives a tour; else dead if its bound { $ties ->
        [true] is above the record, or ∞
       *[false] is at least the record
    }; else open.
ask-bare-state-numbers = { $tour ->
        [true] It gives a tour.
       *[false] It gives no tour. Against the record: { $record }.
    }
ask-sweep = The record is now { $record }. How many open nodes are now dead?
ask-sweep-look = Look at the lower bound of each node that is still open.
ask-sweep-formula = A node dies if its lower bound is { $ties ->
        [true] above
       *[false] at least
    } the record.
ask-sweep-numbers = Their lower bounds: { $bounds }
ask-included = Arcs included: { $arcs }
ask-cut = The tour now uses { $arc }. Which arc must be forbidden?
ask-cut-look = Join { $arc } to the arcs taken before, at both of its ends.
ask-cut-formula = If the chain runs from a to b, forbid (b,a): it would close a cycle too early.
ask-cut-numbers = The chain is { $chain }.
ask-constants = What are the constants of { $rows ->
        [true] rows
       *[false] columns
    } { $lines }?
ask-constants-look = { $rows ->
        [true] Look along each row of the matrix on show.
       *[false] Look down each column of the matrix on show: its rows are already reduced.
    }
ask-constants-formula = A { $rows ->
        [true] row
       *[false] column
    }'s constant is its smallest entry, so it is 0 if there is a zero already.
ask-constants-start = None has a zero yet. { $rows ->
        [true] Row
       *[false] Column
    } { $line } gives { $constant }; go on in the same way.
ask-constants-zeros = { $rows ->
        [true] Rows
       *[false] Columns
    } that already have a zero: { $lines }.
ask-constants-known = Constants: rows { $rows }, columns { $columns }
ask-entry-known = { $constants }; the arc's entry was { $entry }
ask-last-arcs = Only two arcs are left to take. What is the whole tour?
ask-last-arcs-look = Join the included arcs into chains.
ask-last-arcs-formula = There are two chains, and the end of each must go on to the start of the other.
ask-last-arcs-numbers = The chains:  { $chains }
ask-both-bounds = What is the lower bound, the cost of that tour?

## How to answer, and what the tutor says back

form-cost = a number or a sum (inf for ∞)
form-costs = { $count } numbers with spaces between
form-count = a whole number
form-city = one city
form-arc = two cities with a space between: from, to
form-tour = every city in order from { $start }, with spaces or dashes{ $gaps ->
        [true] ; inf if stuck
       *[false] {""}
    }
form-no-tour = a whole tour ({ $cause }){ $gaps ->
        [true] , or inf if the walk gets stuck
       *[false] {""}
    }
form-cycle = the cities of one subtour
form-node = a node, as the tree names it
form-state = open, dead or terminal (o, d, t)
form-yes = yes or no (y, n)
answer-yes = { $yes ->
        [true] yes
       *[false] no
    }
practice-typo = "{ $text }" is not counted. Type { $form }.
practice-right = Right: { $answer }.
practice-tie = Right too, by another tie-break. From here on, use the lesson's: { $answer }.
practice-wrong = Not { $answer }. { $cause }
practice-try-again = Try again, or take a hint.
practice-check-number = Look again at number { $place } of the list.
practice-shown = The answer is { $answer }.
practice-resumed = Going on from where you left off. To start over: Esc, then r.
practice-waiting = Your practice here is unfinished: p goes on with it.
practice-waiting-elsewhere = Unfinished practice: { $method }. To go on, choose it with m and press p.

## The practice screen

practice-fresh-title = A fresh problem
practice-question = Question { $number }
practice-no-question = no question here: Enter goes on
practice-count = { $asked ->
        [0] practice
       *[other] right at once: { $right } of { $asked }
    }
practice-hint = { $stage ->
        [1] Where to look:
        [2] How:
       *[3] In numbers:
    }
practice-summary = { $whole ->
        [true] Practice is over
       *[false] Your score so far
    }
practice-score = Right at once: { $right } of { $asked } ({ $percent }%)
practice-no-score = No question is answered yet.
practice-helped = Right after a hint or another try: { $count }
practice-given-up = Answers shown: { $count }
practice-place-kept = { $pasted ->
        [true] Paste this problem at any time, and go on from here.
       *[false] Open this problem at any time, and go on from here.
    }
practice-unsaved = The home screen shows only a whole lesson's score.
practice-slips = Likely slips
practice-help-open = Practise: be asked for each step before it is shown
practice-word-open = practise
practice-help-answer = Check the answer
practice-word-answer = check
practice-help-hint = A hint: where to look, how, the numbers, the answer
practice-word-hint = { $last ->
        [true] show the answer
       *[false] hint
    }
practice-help-go-on = The next step
practice-word-go-on = go on
practice-help-stop = Stop, and see the score
practice-word-stop = stop
practice-help-fresh = A fresh random problem of the same kind
practice-word-fresh = fresh problem
practice-help-start-over = Start over from the first question, with a new score
practice-word-start-over = start over
practice-help-start-there = Start at step { $step }, where the lesson stands, with a new score
practice-word-start-there = from step { $step }
practice-help-resume = Go on with this problem
practice-word-resume = go on
practice-help-leave = Back to the lesson
practice-word-leave = { $fresh ->
        [true] drop it
       *[false] lesson
    }
practice-fresh-not-kept = A fresh problem is not kept once you leave it.
