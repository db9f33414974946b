//! Progress through the built-in scenarios, and unfinished practice, in the user's data folder.
//!
//! Progress only ever grows, so two records of it merge without loss, and a save changes one
//! bookmark at most. Every save reads the file again under a lock, so tutors open at once lose
//! nothing, unless both practise the very same lesson: its place is then the latest answer's.

mod file;
#[cfg(test)]
mod tests;

use std::cell::LazyCell;
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::practice::{Bookmark, Digest, LessonKey, Practice};
use crate::input::{data_folder, io_cause};
use crate::language::Message;
use crate::lesson::Lesson;
use crate::method::Plan;
use crate::problem::Problem;

/// Beyond so many unfinished runs, the one left longest ago is dropped.
const MOST_BOOKMARKS: usize = 200;

/// Of a whole practice run: how many questions were answered right at the first try, unhinted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Score {
    pub right: u32,
    pub asked: u32,
}

/// What has been done with one scenario.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Achieved {
    /// Whether the lesson has been read to its end.
    pub read: bool,
    pub best: Option<Score>,
}

#[derive(Clone, Debug, Default)]
struct Saved {
    scenarios: BTreeMap<String, Achieved>,
    /// The latest first.
    unfinished: Vec<Bookmark>,
}

/// The default keeps nothing on disk.
#[derive(Debug, Default)]
pub struct Progress {
    /// `None` while saving is off.
    folder: Option<PathBuf>,
    saved: Saved,
    notice: Option<Message>,
}

impl Score {
    /// To the nearest, except that 100 means no mistake.
    pub fn percent(self) -> usize {
        let (right, asked) = (u64::from(self.right), u64::from(self.asked));
        let nearest = (right * 100 + asked / 2).checked_div(asked).unwrap_or(0);
        nearest.min(if right < asked { 99 } else { 100 }) as usize
    }
}

impl Achieved {
    fn merge(&mut self, other: Self) {
        let scores = self.best.into_iter().chain(other.best);
        self.best = scores.max_by_key(|score| (score.percent(), score.right));
        self.read |= other.read;
    }
}

impl Saved {
    fn take_in(&mut self, on_disk: Self) {
        for (name, achieved) in on_disk.scenarios {
            self.scenarios.entry(name).or_default().merge(achieved);
        }
        self.unfinished = on_disk.unfinished;
    }

    fn bookmark(&self, lesson: &LessonKey) -> Option<&Bookmark> {
        self.unfinished.iter().find(|bookmark| bookmark.lesson == *lesson)
    }
}

impl Progress {
    /// Never fails: see [`Self::take_notice`]. Writes nothing until there is something to save.
    pub fn open() -> Self {
        data_folder().map(Self::open_in).unwrap_or_default()
    }

    pub fn open_in(folder: PathBuf) -> Self {
        match file::read(&folder) {
            Ok(Ok(saved)) => Self { folder: Some(folder), saved, notice: None },
            _ => {
                let mut progress = Self { folder: Some(folder), ..Self::default() };
                progress.save(|_| ());
                progress
            }
        }
    }

    pub fn of(&self, scenario: &str) -> Achieved {
        self.saved.scenarios.get(scenario).copied().unwrap_or_default()
    }

    pub fn note_read(&mut self, scenario: &str) {
        self.note(scenario, Achieved { read: true, best: None });
    }

    pub fn note_score(&mut self, scenario: &str, score: Score) {
        self.note(scenario, Achieved { read: true, best: Some(score) });
    }

    /// The plans by which a run on this problem was left unfinished, the latest first.
    pub fn unfinished(&self, problem: &Problem) -> Vec<Plan> {
        let digest = LazyCell::new(|| Digest::of(problem));
        let lessons = self.saved.unfinished.iter().map(|bookmark| &bookmark.lesson);
        lessons.filter(|lesson| lesson.problem == *digest).filter_map(LessonKey::plan).collect()
    }

    /// The problem and the plan of the run that was left last.
    pub fn last_unfinished(&self) -> Option<(&Digest, Plan)> {
        let lesson = &self.saved.unfinished.first()?.lesson;
        Some((&lesson.problem, lesson.plan()?))
    }

    /// The run of this lesson that was left unfinished, by another open tutor too.
    pub fn resume(&self, lesson: &Arc<Lesson>) -> Option<Practice> {
        let on_disk = self.folder.as_ref().and_then(|folder| file::read(folder).ok()?.ok());
        let saved = on_disk.as_ref().unwrap_or(&self.saved);
        Practice::resume(Arc::clone(lesson), saved.bookmark(&LessonKey::of(lesson))?)
    }

    /// Keeps the place of a run that is under way, and forgets the lesson's last one.
    pub fn note_place(&mut self, practice: &Practice) {
        let (lesson, bookmark) = (LessonKey::of(practice.lesson()), practice.bookmark());
        // A run that starts over may have come from a bookmark that only the file has.
        if bookmark.is_none() || self.saved.bookmark(&lesson) != bookmark.as_ref() {
            self.save(|saved| {
                saved.unfinished.retain(|other| other.lesson != lesson);
                saved.unfinished.splice(..0, bookmark.clone());
                saved.unfinished.truncate(MOST_BOOKMARKS);
            });
        }
    }

    /// What the user should be told, once: a file was set aside, or saving is off.
    pub fn take_notice(&mut self) -> Option<Message> {
        self.notice.take()
    }

    fn note(&mut self, scenario: &str, achieved: Achieved) {
        let before = self.of(scenario);
        self.saved.scenarios.entry(scenario.to_owned()).or_default().merge(achieved);
        if self.of(scenario) != before {
            self.save(|_| ());
        }
    }

    /// `change` holds in memory even if nothing can be written, and may be applied twice.
    fn save(&mut self, change: impl Fn(&mut Saved)) {
        change(&mut self.saved);
        let Some(folder) = &self.folder else { return };
        let written = file::rewrite(folder, &mut self.notice, |on_disk| {
            on_disk.into_iter().for_each(|on_disk| self.saved.take_in(on_disk));
            change(&mut self.saved);
            self.saved.clone()
        });
        if let Err(error) = written {
            self.notice = Some(msg!("progress-not-saved", cause = io_cause(&error)));
            self.folder = None;
        }
    }
}
