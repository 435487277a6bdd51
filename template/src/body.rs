//! From the text of a template to the body of a function that returns its output.

pub fn statements(template: &str) -> Result<String, String> {
    // Git may have checked the file out with other line ends, and output must not depend on that.
    let template = template.replace("\r\n", "\n");
    let mut rest = template.strip_suffix('\n').unwrap_or(&template);
    let mut code = String::from("let mut output = String::new();\n");
    while let Some(start) = [rest.find("{{"), rest.find("{%")].into_iter().flatten().min() {
        let (before, tag) = rest.split_at(start);
        let is_value = tag.starts_with("{{");
        let (inside, after) = tag[2..]
            .split_once(if is_value { "}}" } else { "%}" })
            .ok_or_else(|| format!("`{}` is never closed", tag.lines().next().unwrap_or(tag)))?;
        code += &literal(if inside.starts_with('-') { before.trim_end() } else { before });
        rest = if inside.ends_with('-') { after.trim_start() } else { after };
        let inside = inside.trim_matches('-').trim();
        let inside = inside.replace("loop.index0", "index0").replace("loop.index", "(index0 + 1)");
        code += &if is_value {
            format!("output += &({inside}).to_string();")
        } else {
            tag_code(&inside)?
        };
    }
    Ok(code + &literal(rest) + "output")
}

fn literal(text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("output += {text:?};") }
}

fn tag_code(tag: &str) -> Result<String, String> {
    let (keyword, rest) = tag.split_once(' ').unwrap_or((tag, ""));
    Ok(match (keyword, rest.split_once(" = "), rest.split_once(" in ")) {
        ("if", Some((pattern, value)), _) => format!("if {pattern} = &({value}) {{"),
        // A field is a reference, and this takes a `&bool` as well as a `bool`.
        ("if", None, _) => format!("if bool::clone(&({rest})) {{"),
        ("else", ..) if rest.is_empty() => "} else {".to_owned(),
        ("else", ..) => format!("}} else {}", tag_code(rest)?),
        ("for", _, Some((item, list))) => {
            format!("for (index0, {item}) in ({list}).iter().enumerate() {{")
        }
        ("let", Some((name, value)), _) => format!("let {name} = &({value});"),
        ("endif" | "endfor", ..) => "}".to_owned(),
        _ => return Err(format!("`{{% {tag} %}}` is no tag that we know")),
    })
}

#[cfg(test)]
mod tests {
    use super::statements;

    #[test]
    fn a_dash_drops_white_space_on_its_side_only() {
        let code = statements("a \r\n{{- x }} b {{ y -}}\n c\n").unwrap();
        let literals: Vec<&str> = code.split('"').skip(1).step_by(2).collect();
        assert_eq!(literals, ["a", " b ", "c"]);
    }

    #[test]
    fn what_is_not_understood_is_refused() {
        assert!(statements("{% match x %}").unwrap_err().contains("no tag"));
        assert!(statements("{{ x").unwrap_err().contains("never closed"));
    }
}
