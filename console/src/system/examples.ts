export const examples: Record<string, string> = {
  Search: `{
  search(query: "road trip", policyId: "strict", first: 3) {
    totalCount
    nodes { videoId title safetyVerdict score }
  }
}`,
  "A verdict with its evidence": `{
  search(query: "war", policyId: "none", first: 1) {
    nodes {
      title
      video { safety { verdict evidence { category field text } } }
    }
  }
}`,
  "Pre-bid": `{
  preBid(videoIds: ["fiction0001", "fiction0150"], region: "DE") {
    videoId
    bid
    reasons { code message }
  }
}`,
  "Try a policy": `{
  dryRunPolicy(yaml: "levels: {debated: low}") {
    lost { videos views examples { title } }
  }
}`,
  "A checkpoint to keep": `{
  checkpoint { size root createdAt signature publicKey }
}`,
};
