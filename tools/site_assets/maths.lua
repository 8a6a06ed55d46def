-- Leaves maths as TeX for our own copy of MathJax. Pandoc would bring scripts from other hosts.

function Math(maths)
  if maths.mathtype == "InlineMath" then
    return pandoc.Span("\\(" .. maths.text .. "\\)", { class = "tex" })
  end
  return pandoc.Span("\\[" .. maths.text .. "\\]", { class = "tex equation" })
end
