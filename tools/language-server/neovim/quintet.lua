-- Starts `quintet lsp` for Quintet's notations, in Neovim 0.7 and later.
-- Set vim.g.quintet_command to a full path if `quintet` is not on the PATH.

local filetypes = { sobj = "sobject", sdl = "sdl", rau = "rauzy", rauzy = "rauzy", rasl = "rasl", rado = "rado" }
local client

local function attach(event)
  local filetype = filetypes[vim.fn.fnamemodify(vim.api.nvim_buf_get_name(event.buf), ":e"):lower()]
  if not filetype or (event.event == "BufWritePost" and vim.b[event.buf].quintet) then
    return
  end
  vim.b[event.buf].quintet = true
  vim.bo[event.buf].filetype = filetype
  vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
  vim.bo[event.buf].tagfunc = "v:lua.vim.lsp.tagfunc"

  -- One server for all buffers, so that each file sees the unsaved text of the others.
  local config = {
    name = "quintet",
    cmd = { vim.g.quintet_command or "quintet", "lsp" },
    root_dir = vim.fn.getcwd(),
    on_exit = function()
      client = nil
    end,
  }
  if vim.lsp.start then
    vim.lsp.start(config, { bufnr = event.buf })
  else
    client = client or vim.lsp.start_client(config)
    if client then
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end
end

-- A buffer that began without a name gets one when it is first written.
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile", "BufWritePost" }, {
  group = vim.api.nvim_create_augroup("quintet", {}),
  callback = attach,
})
