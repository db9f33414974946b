//! Learning by doing: fresh problems, questions, the marking of written work, saved progress.

mod choices;
mod generator;
pub mod marking;
mod practice;
mod progress;
mod quantity;
mod question;
mod slip;

pub use generator::{Recipe, generate};
pub use practice::{Digest, Feedback, Practice, Tone};
pub use progress::{Progress, Score};
pub use question::Question;
pub use slip::Slip;
