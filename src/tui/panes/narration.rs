//! The question of the step, its formula and its explanation. The pane grows to hold them.

use ratatui::layout::{Margin, Rect};

use crate::lesson::Scene;
use crate::tui::keys::Key;
use crate::tui::paint::{Canvas, Ink, Look, Rich};
use crate::tui::screen::Target;

/// Most steps fit in this many lines, so that the panes above keep their size.
const USUAL_LINES: usize = 5;

/// What it leaves to the panes above.
const LEAST_ABOVE: u16 = 8;

/// Longer lines of prose are hard to read.
const LONGEST_LINE: usize = 120;

/// `asides` are notes and remarks: words that are not the method's own.
pub fn lines(look: Look, scene: &Scene, asides: &[String], width: usize) -> Vec<Rich> {
    let mut lines: Vec<Rich> =
        scene.formula.iter().flat_map(|line| look.wrap(&line.into(), width)).collect();
    let width = width.min(LONGEST_LINE);
    let mut prose = paragraph(look, &scene.prose, width);
    for aside in asides {
        let wrapped = look.wrap(&aside.clone().into(), width.saturating_sub(2));
        prose.extend(wrapped.into_iter().map(|line| Rich::new("▌ ", Ink::Accent).then(line)));
    }
    if !lines.is_empty() && !prose.is_empty() && lines.len() + prose.len() < USUAL_LINES {
        lines.push(Rich::default());
    }
    lines.extend(prose);
    lines
}

/// Each sentence begins a line if that takes no more room, so that a verdict is seen at a glance.
fn paragraph(look: Look, sentences: &[String], width: usize) -> Vec<Rich> {
    let apart: Vec<Rich> =
        sentences.iter().flat_map(|one| look.wrap(&one.clone().into(), width)).collect();
    let joined = look.wrap(&sentences.join(" ").into(), width);
    if apart.len() <= joined.len() { apart } else { joined }
}

/// The room for text in a pane at the bottom of `area`.
pub fn text_width(area: Rect) -> usize {
    usize::from(area.width.saturating_sub(4))
}

/// How much more than usual the pane has taken from `area`, in leaving `above`.
pub fn lent_lines(area: Rect, above: Rect) -> usize {
    usize::from(area.height - above.height).saturating_sub(USUAL_LINES + 2)
}

pub fn most_lines(area: Rect) -> usize {
    usize::from(area.height.saturating_sub(LEAST_ABOVE + 2))
}

/// Draws at the bottom of `area`. Gives the area above, and that of the text.
pub fn draw(canvas: &mut Canvas, area: Rect, title: &str, lines: &[Rich]) -> (Rect, Rect) {
    let height = (lines.len().max(USUAL_LINES).min(most_lines(area)) as u16 + 2).min(area.height);
    let pane = Rect { y: area.bottom() - height, height, ..area };
    let inside = canvas.pane(pane, title).inner(Margin::new(1, 0));
    canvas.lines(inside, lines);
    if lines.len() > usize::from(inside.height) || canvas.width(title) > text_width(area) {
        canvas.caption(
            pane,
            Rich::new("w ", Ink::Accent).and(canvas.say(msg!("pane-more")), Ink::Strong),
        );
        canvas.target(pane, 0, height as isize - 1, pane.width.into(), Target::Key(Key::from('w')));
    }
    (Rect { height: area.height - height, ..area }, inside)
}
