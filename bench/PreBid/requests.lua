-- For wrk: posts the lines of a file in turn, or gets the URL if the file is empty. Ends with one line of JSON.
local requests, turn = {}, 0

function init(args)
  wrk.headers["Authorization"] = "Bearer " .. os.getenv("BENCH_KEY")
  wrk.headers["Content-Type"] = "application/json"
  for body in io.lines(args[1]) do
    requests[#requests + 1] = wrk.format("POST", nil, nil, body)
  end
  requests[1] = requests[1] or wrk.format("GET")
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end

function done(summary, latency)
  local errors, seconds = summary.errors, summary.duration / 1e6
  print(string.format('{"answered_per_second": %d, "p50_ms": %.2f, "p99_ms": %.2f, "refused": %d, "broken": %d}',
    (summary.requests - errors.status) / seconds, latency:percentile(50) / 1000, latency:percentile(99) / 1000,
    errors.status, errors.connect + errors.read + errors.write + errors.timeout))
end
