//! Putting a lesson's screen together from its panes.

use ratatui::layout::Rect;

use super::tab::Tab;
use super::{LessonScreen, title};
use crate::input::{Loaded, Source};
use crate::language::Language;
use crate::lesson::names::{plan_name, refusal};
use crate::lesson::notation::grouped;
use crate::lesson::{Notation, Scene, Step};
use crate::method::search::Event;
use crate::tui::Context;
use crate::tui::paint::{Canvas, Ink, Look, Rich};
use crate::tui::panes::{self, Arrangement, Board, header, narration};

/// Words at a step that are not the method's own: what the reader decided, and the notes.
pub fn asides(
    board: &Board,
    loaded: &Loaded,
    is_presenting: bool,
    language: Language,
) -> Vec<String> {
    let mut asides = Vec::new();
    if board.facts() == Step::Intro && board.cursor.is_none() {
        // The home screen has described a built-in scenario.
        let description = loaded
            .scenario
            .description
            .iter()
            .filter(|_| !matches!(loaded.source, Source::Builtin(_)));
        asides.extend(loaded.remarks.iter().map(|remark| language.say(remark)));
        // The warning is for the notes' author, not for the room.
        let warning = board.lesson.stray_notes().filter(|_| !is_presenting);
        asides.extend(warning.map(|warning| language.say(&msg!("tui-warning", warning = warning))));
        asides.extend(description.map(|text| text.get(language)));
    }
    let notes =
        board.lesson.notes_at(board.step).filter(|_| board.cursor.is_none() && !board.is_veiled);
    asides.extend(notes.map(|note| note.text.get(language)));
    asides
}

impl LessonScreen {
    pub(super) fn board(&self, context: &Context) -> Option<Board<'_>> {
        let board = self.board_of(self.tabs.current(), self.cursor, context)?;
        Some(if self.is_veiled { board.veiled() } else { board })
    }

    fn board_of<'a>(
        &self,
        tab: &'a Tab,
        cursor: Option<panes::Cursor>,
        context: &Context,
    ) -> Option<Board<'a>> {
        let board = Board::new(tab.lesson()?, tab.step(), cursor, context.look.language);
        Some(Board {
            folds: tab.folds.clone(),
            as_outline: self.as_outline,
            hides_future: self.holds_back,
            ..board
        })
    }

    /// How far the run in the background has come, or why it is not going on.
    fn status(&self, language: Language) -> Option<String> {
        let tab = self.tabs.current();
        let Some(monitor) = tab.job().map(|job| job.monitor()) else {
            return tab
                .refusal()
                .map(|_| language.say(&msg!("header-cancelled", step = grouped(tab.step()))));
        };
        let done = monitor
            .percent()
            .map_or_else(|| grouped(monitor.done()), |percent| format!("{percent}%"));
        Some(language.say(&msg!("header-working", step = grouped(tab.step()), done = done)))
    }

    fn with_caveats(&self, method: String, look: Look) -> String {
        let steered = self.tabs.current().is_steered().then(|| msg!("header-steered"));
        let caveats = steered.into_iter().chain(self.is_stale.then(|| msg!("header-stale")));
        caveats.fold(method, |all, caveat| format!("{all}, {}", look.say(caveat)))
    }

    pub(super) fn draw_lesson(&self, canvas: &mut Canvas, area: Rect, context: &Context) {
        canvas.look.high_contrast = self.is_presenting;
        let (look, tab) = (canvas.look, self.tabs.current());
        let (title, method) =
            (title(self.loaded(), look.language), plan_name(tab.plan, look.language));
        let title = if self.edits.is_unsaved() { title + "*" } else { title };
        let method = self.with_caveats(method, look);
        let Some(board) = self.board(context) else {
            header::draw_title(canvas, area, &title, &method, usize::from(area.width) - 2);
            let refused =
                tab.refusal().map(|refused| look.say(refusal(&refused, &self.scenario().problem)));
            return canvas.paragraph(
                area,
                &refused.or_else(|| self.status(look.language)).unwrap_or_default(),
            );
        };
        let area = header::draw(canvas, area, &board, &title, &method, self.status(look.language));

        let (asides, width) = (
            asides(&board, self.loaded(), self.is_presenting, look.language),
            narration::text_width(area),
        );
        let is_formula_enough = self.is_presenting
            && board.cursor.is_none()
            && matches!(
                board.facts(),
                Step::Cell(_) | Step::Trace(_) | Step::Search(Event::Make(..))
            );
        let lines = match is_formula_enough {
            true => narration::lines(
                look,
                &Scene { prose: Vec::new(), ..board.scene.clone() },
                &asides,
                width,
            ),
            false => narration::lines(look, &board.scene, &asides, width),
        };
        let (above, text) = narration::draw(canvas, area, &board.scene.title, &lines);
        if let Some(key) =
            Notation(board.lesson.problem()).key().filter(|_| lines.len() <= text.height.into())
        {
            canvas.caption(area, Rich::new(key, Ink::Faint));
        }

        let board = Board { lent_lines: narration::lent_lines(area, above), ..board };
        let companion = self
            .companion(context)
            .and_then(|plan| self.board_of(self.tabs.get(plan)?, None, context));
        let (is_zoomed, is_bare) = (self.is_zoomed, self.is_presenting);
        panes::draw(
            canvas,
            above,
            &board,
            Arrangement { view: self.view, is_zoomed, is_bare, companion: companion.as_ref() },
        );
    }
}
