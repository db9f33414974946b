use crate::pty::Pty;

#[test]
fn a_run_outlives_a_killed_program_and_its_score_is_saved_at_the_end() {
    let folder = tempfile::tempdir().unwrap();
    let tutor = |arguments| {
        let data = format!("export TSP_TUTOR_DATA='{}'", folder.path().display());
        Pty::run(&format!("{data}; exec \"$TUTOR\" {arguments} --lang en --theme dark"))
    };
    let practise = || tutor("four-cities --practice");
    practise().shows("Question 1").press("4\r7\r11\r").shows("3 of 3").signal("KILL").exits(1);
    tutor("").shows("▸ Four cities").shows("p goes on").press("p").shows("Question 4");
    let rest = "10 3 2 8 3 5 2 7 3 8 3 1324 ".replace(' ', "\r");
    practise().shows("where you left off").shows("Question 4").press(&rest).shows("15 of 15");
    practise().shows("Question 1");
    tutor("").shows("100% ✓");
}
