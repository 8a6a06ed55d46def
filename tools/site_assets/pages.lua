-- Puts the text that tools/site_pages.py wrote for a page in place of the page's source, and has
-- the page load MathJax and the explorers' script from the site itself.

-- The project's folder, and the way up to it. `quarto preview FILE` does not tell a filter these.
local root, offset = pandoc.path.directory(quarto.doc.input_file), "."
while not io.open(pandoc.path.join({ root, "_quarto.yml" })) do
  assert(pandoc.path.directory(root) ~= root, "no _quarto.yml above " .. quarto.doc.input_file)
  root, offset = pandoc.path.directory(root), offset == "." and ".." or offset .. "/.."
end

local function written_text()
  local path = pandoc.path.make_relative(quarto.doc.input_file, root)
  local file = io.open(pandoc.path.join({ root, "_build", "pages", path .. ".md" }), "rb")
  return file and file:read("a")
end

local function load_script(name)
  local address = offset .. "/site_libs/" .. name
  quarto.doc.include_text("in-header", '<script defer src="' .. address .. '"></script>')
end

function Pandoc(document)
  local text, has_maths = written_text(), false
  if text then
    document.blocks = pandoc.read(text, "markdown-citations").blocks
  end
  document = document:walk({
    Math = function()
      has_maths = true
    end,
    Link = function(link)
      link.target = link.target:gsub("^([./]*)README%.md", "%1index.qmd")
      return link
    end,
    Table = function(table)
      return pandoc.Div(table, { class = "scrolls" })
    end,
  })
  if has_maths then
    load_script("mathjax/tex-chtml-full.js")
  end
  if text and text:find('<div class="live"', 1, true) then
    load_script("explorer.js")
  end
  return document
end
