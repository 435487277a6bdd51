//! The expected values are what gcc's build with glibc gives.

use std::io::{Read, SeekFrom};

use super::files::{fgets, getc, gets};
use super::numbers::{atof, atoi, strtol, strtoul};
use super::printing::*;
use super::scanning::Scan;
use super::strings::*;
use super::{shared_stream, stream, text};

#[test]
fn numbers_are_read_from_a_prefix() {
    let cases = [
        ("", 0, 0, 0, 0.0),
        (" \t-12ab", -12, -12, 18446744073709546837, -12.0),
        ("+7", 7, 7, 7, 7.0),
        ("--1", 0, 0, 0, 0.0),
        ("3.9", 3, 3, 3, 3.9),
        ("2147483648", i32::MIN, 2147483648, 142929835592, 2147483648.0),
        ("99999999999999999999", -1, i64::MAX, usize::MAX, 1e20),
        ("-99999999999999999999", 0, i64::MIN, usize::MAX, -1e20),
        ("0x1A", 0, 26, 26, 26.0),
        ("0x", 0, 0, 0, 0.0),
        ("017", 17, 15, 23, 17.0),
        ("1e3", 1, 1, 483, 1000.0),
        ("1e+", 1, 1, 30, 1.0),
        ("-.5x", 0, 0, 0, -0.5),
        ("5.e-1", 5, 5, 5, 0.5),
        ("infinity", 0, 0, 0, f64::INFINITY),
        ("0x1.8p3", 0, 1, 1, 12.0),
        ("e5", 0, 0, 229, 0.0),
        ("é1", 0, 0, 0, 0.0),
    ];
    for case @ (text, ..) in cases {
        assert_eq!((text, atoi(text), strtol(text, 0), strtoul(text, 16), atof(text)), case);
    }
}

#[test]
fn reals_print_as_in_c() {
    let cases = [
        (0.0, "0|0|0.00e+00|000000.0"),
        (-0.0, "-0|-0|-0.00e+00|-00000.0"),
        (100000.0, "100000|1e+05|1.00e+05|100000.0"),
        (999999.5, "1e+06|1e+06|1.00e+06|999999.5"),
        (1234567.0, "1.23457e+06|1e+06|1.23e+06|1234567.0"),
        (0.0001, "0.0001|0.0001|1.00e-04|000000.0"),
        (0.00001234, "1.234e-05|1e-05|1.23e-05|000000.0"),
        (2.5, "2.5|2|2.50e+00|000002.5"),
        (1.0 / 3.0, "0.333333|0.3|3.33e-01|000000.3"),
        (f64::NEG_INFINITY, "-inf|-inf|-inf|    -inf"),
        (f64::NAN.copysign(-1.0), "-nan|-nan|-nan|    -nan"),
    ];
    for (number, expected) in cases {
        let fixed = with_zeros(&format!("{:.1}", Real(number)), 8);
        assert_eq!(
            [general(number, 6), general(number, 0), scientific(number, 2), fixed].join("|"),
            expected
        );
    }
}

#[test]
fn flags_print_as_in_c() {
    assert_eq!(
        [with_digits("-7", 3), with_digits("0", 0), with_digits("1200", 2)],
        ["-007", "", "1200"]
    );
    assert_eq!([with_sign("7", ' '), with_sign("-7", '+')], [" 7", "-7"]);
    assert_eq!(
        [with_prefix("0", "0x"), with_prefix("1f", "0x"), with_prefix("010", "0")],
        ["0", "0x1f", "010"]
    );
    assert_eq!(
        [with_zeros("0x1f", 6), with_zeros("7", -3), padded("ab", 3)],
        ["0x001f", "7  ", " ab"]
    );
    assert_eq!(["%", "5%%", "%%%", "a % = b"].map(without_arguments), ["", "5%", "%", "a % = b"]);
}

#[test]
fn scanning_takes_and_counts_as_in_c() {
    let cases = [
        ("", "-1 -1 |-1 -1 |-1 -1 "),
        ("  ", "-1 -1 |-1 -1 |-1 -1 "),
        ("12", "1 12 |1 12 |1 12 "),
        ("12 ab", "2 12 ab|2 12 ab|2 12 ab"),
        ("-x", "0 -1 |0 -1 |0 -1 "),
        ("-", "0 -1 |0 -1 |0 -1 "),
        ("1e+ z", "2 1 e+|2 1 e+|2 1 z"),
        ("0x1f y", "2 0 x1f|2 31 y|2 31 y"),
        (".5.5", "0 -1 |0 -1 |2 0.5 .5"),
        ("100ergs", "2 100 ergs|2 100 ergs|2 100 rgs"),
        ("nan x", "0 -1 |0 -1 |2 nan x"),
        ("inx y", "0 -1 |0 -1 |0 -1 "),
    ];
    for (input, expected) in cases {
        let (mut int, mut long, mut float) = (-1, -1, -1.0);
        let [mut a, mut b, mut c] = [const { String::new() }; 3];
        let p = Scan::new(input.as_bytes()).int(&mut int).word(&mut a).count();
        let q = Scan::new(input.as_bytes()).long(0, &mut long).word(&mut b).count();
        let r = Scan::new(input.as_bytes()).float(&mut float).word(&mut c).count();
        assert_eq!(
            format!("{p} {int} {a}|{q} {long} {b}|{r} {} {c}", general(float.into(), 6)),
            expected,
            "{input}"
        );
    }
}

#[test]
fn scanning_leaves_the_rest_to_be_read() {
    let mut input = "1234,x é\nnext line\nlast".as_bytes();
    let (mut number, mut letter, mut word) = (0, ' ', String::new());
    let scan =
        Scan::new(&mut input).at_most(2).int(&mut number).int(&mut 0).uncounted().literal(",");
    assert_eq!(scan.character(&mut letter).word(&mut word).count(), 3);
    assert_eq!((number, letter, word.as_str()), (12, 'x', "é"));
    assert_eq!(getc(&mut input), 10);
    assert!(fgets(&mut word, 5, &mut input) && word == "next");
    assert!(fgets(&mut word, 99, &mut input) && word == " line\n");
    assert!(gets(&mut word, &mut input) && word == "last");
    assert!(!gets(&mut word, &mut input) && !fgets(&mut word, 9, &mut input) && word == "last");
    assert_eq!(getc(&mut input), -1);
}

#[test]
fn strings_behave_as_in_c() {
    assert_eq!([strcmp("a", "d"), strcmp("ab", "a"), strcmp("", "")], [-3, 98, 0]);
    assert_eq!([prefix("abc", 2), prefix("abc", 9), prefix("aé", 2)], ["ab", "abc", "a"]);
    assert_eq!(
        [itoa(-5, 10), itoa(5, 2), itoa(-1, 16), itoa(0, 8)],
        ["-5", "101", "ffffffff", "0"]
    );
    assert_eq!([overwritten("hello", "abc", 2), overwritten("hello", "x", 2)], ["abllo", "x"]);
    assert_eq!(
        [strspn("aab", "a"), strspn("aa", "a"), strcspn("ab\n", "\n"), strcspn("ab", "")],
        [2; 4]
    );
}

#[test]
fn tokens_are_cut_as_in_c() {
    let mut text = ",a,,b c,".to_string();
    assert_eq!(strtok(Some(&mut text), ",").as_deref(), Some("a"));
    assert_eq!(text, ",a");
    let rest = [strtok(None, " "), strtok(None, ","), strtok(None, ",")];
    assert_eq!(rest, [Some(",b".into()), Some("c".into()), None]);
}

/// What both kinds of `Stream` promise.
macro_rules! check_stream {
    ($stream:ty, $path:expr) => {{
        assert!(<$stream>::open($path).is_null());
        write!(<$stream>::create($path), "{}", 1);
        writeln!(<$stream>::open_as($path, "a"), "2");
        let file = <$stream>::open($path);
        let mut first = [0];
        file.clone().read_exact(&mut first).unwrap();
        assert_eq!(
            (&first, std::io::read_to_string(file.clone()).unwrap().as_str()),
            (b"1", "2\n")
        );
        assert!(file == file.clone() && file != <$stream>::open($path));
        assert!(
            <$stream>::stdin() == <$stream>::stdin() && <$stream>::stdout() != <$stream>::stderr()
        );
    }};
}

#[test]
fn clones_of_a_stream_share_the_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name).to_str().unwrap().to_string();
    check_stream!(stream::Stream, &path("plain"));
    check_stream!(shared_stream::Stream, &path("shared"));
}

#[test]
fn a_stream_keeps_its_place_between_reads_and_writes() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    let path = path.to_str().unwrap();
    let mut file = shared_stream::Stream::open_as(path, "w+");
    write!(file, "abc");
    assert_eq!(file.seek(SeekFrom::Start(0)), 0);
    assert_eq!((getc(file.reader()), file.position()), (97, 1));
    file.unread(122);
    let mut line = String::new();
    assert!(fgets(&mut line, 4, file.reader()) && line == "zbc");
    assert!(!file.is_at_end());
    assert_eq!((getc(file.reader()), file.is_at_end()), (-1, true));
    assert!(!file.reopen(path, "r").is_null());
    assert_eq!((file.read(&mut [0; 9]).unwrap(), file.is_at_end()), (3, true));
    file.close();
    assert_eq!(getc(file.reader()), -1);
}

#[test]
fn only_what_is_used_is_emitted() {
    let functions = |names: &[&str]| {
        let text = text(names.iter().copied());
        let names = text.split("fn ").skip(1).filter_map(|rest| rest.split(['(', '<']).next());
        names.collect::<Vec<_>>().join(" ")
    };
    assert_eq!(functions(&[]), "");
    assert_eq!(functions(&["atoi"]), "atoi");
    assert_eq!(functions(&["general"]), "fmt scientific general");
    assert_eq!(functions(&["Stream::open"]), "open read");
    assert_eq!(functions(&["Scan::new", "Scan::word"]), "new peek gather store blanks run_of word");
    assert!(text(["Stream::open", "Stream::is_at_end"]).contains("struct Channel"));
}

/// Each helper that a translation asks for, in a module where it alone is public.
#[test]
fn each_helper_compiles_alone_without_warnings() {
    let mut library = String::new();
    let common = "Stream Stream::open Stream::create Stream::open_as Stream::stdin Stream::stdout \
        Stream::stderr Stream::is_null Stream::write_fmt standard_input";
    let others = "Stream::reopen Stream::close Stream::is_at_end Stream::unread Stream::seek \
        Stream::position Stream::reader flush perror getc gets fgets clrscr atoi strtol strtoul atof \
        Real scientific general with_digits with_sign with_prefix with_zeros padded without_arguments \
        strcmp prefix overwritten strspn strcspn strtok itoa";
    let scans = "blanks literal character run_of word int long double float";
    let mut sets: Vec<Vec<String>> = Vec::new();
    sets.extend(common.split(' ').chain(others.split(' ')).map(|name| vec![name.into()]));
    sets.extend(common.split(' ').map(|name| vec![name.into(), "Stream::close".into()]));
    sets.extend(scans.split(' ').map(|name| vec![format!("Scan::{name}"), "Scan::new".into()]));
    for (index, names) in sets.iter().enumerate() {
        let mut code = text(names.iter().map(String::as_str)).replace("pub fn", "fn");
        for name in names.iter().filter_map(|name| name.rsplit(':').next()) {
            let header = format!("fn {name}(");
            code = code.replacen(&header, &format!("pub {header}"), 1);
        }
        library += &format!("pub mod m{index} {{\n{code}}}\n");
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("helpers.rs"), library).unwrap();
    let output = std::process::Command::new("rustc")
        .args(["--edition=2021", "--crate-type=lib", "--emit=metadata", "-Dwarnings", "helpers.rs"])
        .current_dir(&folder)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
