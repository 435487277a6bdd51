//! `ryacc run` on the calculator, with no input.

use std::fs;
use std::time::Duration;

use anyhow::Result;

use super::cargo::{Profile, copy_files, our_command, remove_folder, repository};
use super::trial::{Job, Trial};
use crate::measures::Settings;
use crate::peers::run;

pub fn calculator(settings: &Settings<'_>) -> Result<Trial> {
    let example = repository().join("examples/calc/src");
    let grammar = fs::read_to_string(example.join("calc.y"))?;
    // Each case has its own files and cache.
    let command = |case: &str| -> Result<_> {
        let mut command = our_command("ryacc", Profile::Release, &settings.folder.join(case))?;
        command.args(["run", "calc.y"]);
        command.env("XDG_CACHE_HOME", settings.folder.join(case).join("cache"));
        Ok(command)
    };
    for case in ["first", "edited", "unchanged"] {
        let folder = settings.folder.join(case);
        remove_folder(&folder)?;
        fs::create_dir(&folder)?;
        copy_files(&example, &folder, &["calc.l", "calc.y"])?;
        run(&mut command(case)?, &folder)?;
    }

    let (cache, edited) =
        (settings.folder.join("first/cache"), settings.folder.join("edited/calc.y"));
    let edit =
        move |round| Ok(fs::write(&edited, format!("{grammar}const _EDIT: usize = {round};\n"))?);
    let jobs = vec![
        Job::ours("first run ever", command("first")?).after(move |_| remove_folder(&cache)),
        Job::ours("after an edit", command("edited")?).after(edit),
        Job::ours("nothing changed", command("unchanged")?),
    ];
    Ok(Trial { jobs, budget: Duration::from_secs(10) })
}
