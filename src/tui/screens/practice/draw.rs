//! A step in practice: its question, or its narration under the verdict on the last answer.

use ratatui::layout::Rect;

use super::PracticeScreen;
use crate::exercise::{Feedback, Question, Tone};
use crate::language::Message;
use crate::lesson::names::plan_name;
use crate::lesson::{Notation, Role, Step};
use crate::method::search::{Event, Phase};
use crate::tui::paint::{Canvas, Ink, Look, Rich};
use crate::tui::panes::{self, Arrangement, Board, header, narration};
use crate::tui::screens::lesson::title;

const PROMPT: &str = "▸ ";

/// Earlier hints stay in view only within this many lines: they point at the panes above.
const LINES_WITH_HINTS: usize = 6;

impl PracticeScreen {
    pub(super) fn draw_step(&self, canvas: &mut Canvas, area: Rect) {
        let (look, practice, lesson) = (canvas.look, &self.practice, self.practice.lesson());
        let board = Board {
            scene: practice.scene(look.language),
            is_veiled: practice.question().is_some(),
            hides_future: true,
            ..Board::new(lesson, practice.step(), None, look.language)
        };
        let title = match &self.loaded {
            Some(loaded) => title(loaded, look.language),
            None => look.say(msg!("practice-fresh-title")),
        };
        let area = header::draw(
            canvas,
            area,
            &board,
            &title,
            &plan_name(lesson.plan(), look.language),
            None,
        );
        let above = match practice.question() {
            Some(question) => self.draw_question(canvas, area, question),
            None => {
                let width = narration::text_width(area);
                let said = practice.feedback().map(|feedback| verdict(look, feedback));
                let mut lines = said.map_or(Vec::new(), |said| look.wrap(&said, width));
                let is_bare = lines.is_empty();
                let told = narration::lines(look, &board.scene, &[], width);
                lines.extend(told.into_iter().filter(|line| is_bare || *line != Rich::default()));
                narration::draw(canvas, area, &board.scene.title, &lines).0
            }
        };
        let (score, pane) = (
            practice.tally().score,
            Rect { y: above.bottom(), height: area.height - above.height, ..area },
        );
        let is_told = practice.question().is_none() && practice.feedback().is_none();
        let count = match is_told {
            true => msg!("practice-no-question"),
            false => {
                msg!("practice-count", right = score.right as usize, asked = score.asked as usize)
            }
        };
        canvas.caption(
            pane,
            Rich::new(look.say(count), if is_told { Ink::Accent } else { Ink::Faint }),
        );
        let board = Board { lent_lines: narration::lent_lines(area, above), ..board };
        panes::draw(
            canvas,
            above,
            &board,
            Arrangement { view: self.view, ..Arrangement::default() },
        );
    }

    /// Not the node that is to be taken: that is the answer.
    fn node_asked_about(&self, look: Look) -> Option<String> {
        let lesson = self.practice.lesson();
        let id = match lesson.step(self.practice.step()) {
            Step::Search(Event::Make(_, Phase::Sweep)) => return None,
            Step::Search(Event::Make(id, _) | Event::Split(id)) => id,
            _ => return None,
        };
        let name = Notation(lesson.problem()).whole_node(lesson.tree()?, id).filter(|_| id > 0);
        Some(look.say(
            name.map_or(msg!("lesson-heading-root"), |name| {
                msg!("lesson-heading-path", node = name)
            }),
        ))
    }

    /// Gives the area above it.
    fn draw_question(&self, canvas: &mut Canvas, area: Rect, question: &Question) -> Rect {
        let (look, width) = (canvas.look, narration::text_width(area));
        let wrapped = |line: Rich| look.wrap(&line, width);
        let (mut lines, mut below) = (Vec::new(), Vec::new());
        if let Some(feedback) = self.practice.feedback() {
            // The verdict on the last question must not pass for one on this.
            match &feedback.closes {
                Some(last) => {
                    lines = wrapped(
                        Rich::new(look.say(last.clone()) + "  ", Ink::Faint)
                            .then(verdict(look, feedback)),
                    )
                }
                None => below = wrapped(verdict(look, feedback)),
            }
        }
        lines.extend(
            question.known.iter().flat_map(|known| wrapped(look.say(known.clone()).into())),
        );
        lines.extend(wrapped(Rich::new(look.say(question.prompt.clone()), Ink::Strong)));
        let row = lines.len();
        let mut input = Rich::new(PROMPT, Ink::Accent);
        if self.field.text().is_empty() {
            input = input.and(
                format!("  {}", look.say(question.answer.form(self.practice.lesson().problem()))),
                Ink::Faint,
            );
        }
        lines.push(input);
        lines.extend(below);
        let room = LINES_WITH_HINTS.max(usize::from(area.height) / 4).saturating_sub(lines.len());
        lines.extend(hint_lines(look, self.practice.hints(), width, room));
        let number = self.practice.tally().score.asked as usize + 1;
        let node = self.node_asked_about(look).map(|node| format!(" · {node}"));
        let title =
            look.say(msg!("practice-question", number = number)) + &node.unwrap_or_default();
        // In a small terminal, what stands above the answer gives way first.
        let skipped = lines.len().saturating_sub(narration::most_lines(area)).min(row);
        let row = (row - skipped) as u16;
        let (above, inside) = narration::draw(canvas, area, &title, &lines[skipped..]);
        if !self.shows_score && row < inside.height {
            let indent = look.width(PROMPT) as u16;
            self.field.draw(
                canvas,
                Rect::new(inside.x + indent, inside.y + row, inside.width - indent, 1),
            );
        }
        above
    }
}

/// The latest hint, under as many of the earlier ones as fit in `room` lines.
fn hint_lines(look: Look, hints: &[Message], width: usize, room: usize) -> Vec<Rich> {
    let mut lines = Vec::new();
    for (index, hint) in hints.iter().enumerate().rev() {
        let stage = Rich::new(look.say(msg!("practice-hint", stage = index + 1)), Ink::Accent);
        let own = look.wrap(&stage.and(format!(" {}", look.say(hint.clone())), Ink::Plain), width);
        if !lines.is_empty() && lines.len() + own.len() > room {
            break;
        }
        lines.splice(..0, own);
    }
    lines
}

fn verdict(look: Look, feedback: &Feedback) -> Rich {
    let (sign, ink) = match feedback.tone {
        Tone::Right | Tone::Tied => ("✓ ", Role::Winner.into()),
        Tone::Wrong => ("✗ ", Ink::Error),
        Tone::Typo | Tone::Shown | Tone::Aside => ("", Ink::Accent),
    };
    Rich::new(sign, ink).and(look.say(feedback.message.clone()), ink)
}
