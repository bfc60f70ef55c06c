-- Every second request comes back with the cookie of an earlier one; the others start a new session.
local cookies = {}

function request()
  return wrk.format("GET", "/visit", { cookie = table.remove(cookies) })
end

function response(_, headers)
  local cookie = headers["set-cookie"]
  if cookie then table.insert(cookies, cookie:match("^[^;]+")) end
end
