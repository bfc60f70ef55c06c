local requests, at = {}, 0

function init()
  for token in io.lines("tokens.txt") do
    requests[#requests + 1] = wrk.format(nil, nil, { Host = wrk.host, Authorization = "Bearer " .. token })
  end
end

function request()
  at = at % #requests + 1
  return requests[at]
end
