# The tutor's screens.

## Everywhere

tui-too-small = Please make the window at least { $width }×{ $height }.
tui-warning = Warning. { $warning }
tui-error = That did not work
tui-mouse = { $on ->
    [true] The mouse works in the tutor.
   *[false] The mouse is left to the terminal: you can select text.
}
tui-speed = A step every { $seconds } s
tui-hold-back = { $on ->
    [true] Each answer is now held back until the next key.
   *[false] Answers are no longer held back.
}
tui-last-step = This is the last step.{ $presenting ->
    [true] {""}
   *[false] {" "}p practises the lesson, and Esc leads to the others.
}
tui-too-narrow = Side by side needs a terminal of { $width } columns.
tui-reloaded = The file has changed, and has been read again.
tui-reloaded-but = The file has been read again. { $warning }
tui-nothing-to-inspect = There is no node yet. Take a step first.
steer-how = Move to an open node ○ and press Enter to branch it next.
steer-none-open = No node is waiting to be picked here.
steer-not-open = Only an open node ○ can be branched.
steer-later = Your pick is branched at step { $step }, once the branching under way is finished.
steer-too-late = A new record will kill that node before its turn comes.
key-space = Space

## The header and the panes

header-step = step { $step } of { $last }
header-working = step { $step } · computing: { $done }
header-cancelled = step { $step } · not finished
header-steered = your picks
header-stale = the file has an error
pane-costs = Costs s(i,j)
pane-reduced = Reduced matrix
pane-reducing = Reducing the matrix
pane-part = a part of { $size }×{ $size }
pane-table = { $forward ->
    [true] { $name }: from { $start }, through all of V, to i
   *[false] { $name }: from i, through all of V, to { $start }
}
pane-row = row { $row } of { $rows }{ $cut ->
    [true] ; not every column fits
   *[false] {""}
}
pane-tree = { $upper ->
    [true] Tree: upper/lower bounds
   *[false] Tree: lower bounds
}
pane-key = { $upper ->
    [true] Each node shows its upper/lower bound and its state:
   *[false] Each node shows its lower bound and its state:
}
pane-key-open = may hold a better tour
pane-key-dead = cannot beat the record
pane-key-terminal = its best tour is known
pane-key-closed = split into children
pane-open-short = open
pane-dead-short = dead
pane-terminal-short = term.
pane-closed-short = closed
pane-key-without = without the arc i → j
pane-key-floor = no tour costs less
pane-key-gap = the record minus φ₀
pane-path = Path
pane-record = Record { $cost }
pane-no-record = No record yet
pane-record-mark = record
pane-optimum = optimum
pane-cells = cells: { $done } of { $total }
pane-orders = orders: { $done } of { $total }
pane-arcs = arcs: { $done } of { $total }
pane-ledger-orders = Orders tried
pane-ledger-offers = Roads, by cost
pane-ledger-legs = The walk
pane-map = Map
pane-map-circle = Map, not to scale
pane-chart = The record and φ₀, step by step
pane-chart-empty = No bound is known yet.
pane-finding = finding
pane-proving = proving
pane-proving-brief = proof
pane-open = Open nodes: { $count }
pane-open-columns = { $upper ->
    [true] upper/lower bound, node
   *[false] lower bound, node
}
pane-open-none = None at this step.
pane-open-order = the next one first
pane-more = read it all
pane-companion = step { $step }

## The home screen

home-tagline = exact methods for the travelling salesman problem
home-language = English
home-own = Your problems
home-course = The course
home-textbook = From the textbooks
home-marks = ✓ read, % score, … practising
home-cities = { $cities } cities
home-practice-waiting = You left this practice unfinished: p goes on from where you stopped.
home-help-practise = Practise this lesson, or go on with a run that you left
home-help-fresh = Practise on a fresh random problem of this kind
home-word-fresh = fresh problem
home-bring = Have a matrix of your own? Copy it from anywhere and paste it right here.

## Dialogs and pages

go-to-title = Go to
go-to-step = A step from 0 to { $last }.
go-to-place = { $tree ->
    [true] A step from 0 to { $last }, or a node such as { $example }.
   *[false] A step from 0 to { $last }, or a cell such as { $example }.
}
go-to-note = { $possible ->
    [true] In a scenario file, a note for this step is:
   *[false] This step takes no note; the first and the last always do.
}
go-to-never = This method never comes to { $name }.
methods-fixed = no choice here
methods-title = Method and options
methods-bound = Lower bound
methods-upper = Upper bound
methods-order = Next node
methods-ties = Optimal tours
methods-ties-kept = { $kept ->
    [true] find them all
   *[false] one is enough
}
compare-title = Every method on these { $cities } cities
compare-method = method
compare-with-bound = Branch and bound: { $bound }
compare-cost = cost
compare-result = result
compare-work = work
compare-optimal = optimal
compare-no-tour = no tour
compare-stopped = cut short
compare-stuck = stuck
compare-excess = { $excess } more
compare-unproved = not proved
compare-asymmetric = not symmetric
compare-too-large = too large
compare-growth = How the work grows
compare-tours = tours: (n−1)!
compare-additions = Bellman's sums: < n²·2ⁿ
compare-note = a cell takes several sums, and so does a tour
compare-limit = a search gets { $seconds } s here
compare-this = this problem
page-theory = Theory
page-help = Keys
page-help-everywhere = On every screen
page-help-also = also { $keys }
page-step = Step { $step }
page-below = { $lines } more { $lines ->
    [one] line
   *[other] lines
}
