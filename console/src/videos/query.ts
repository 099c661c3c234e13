import type { ResultOf } from "gql.tada";
import { graphql } from "../api/client";

export const VideoQuery = graphql(`
  query Video($id: String!) {
    video(id: $id) {
      videoId
      url
      title
      description
      tags
      channelId
      channelTitle
      publishedAt
      durationSeconds
      viewCount
      removedAt
      textErased
      safety {
        verdict
        rated
        safetyScore
        language
        tier
        classifierVersion
        computedAt
        risks {
          category
          level
          score
        }
        segments {
          name
        }
        evidence {
          category
          source
          id
          field
          index
          start
          end
          text
          timeSeconds
        }
        override {
          reason
          by
          recordedAt
          expiresAt
          classifierVerdict
        }
        regionRestriction {
          allowed
          blocked
        }
      }
      signals {
        day {
          viewsPerHour
        }
        week {
          viewsPerHour
        }
        month {
          viewsPerHour
        }
        likesPerView
        commentsJudged
        toxicCommentShare
        spamCommentShare
      }
      regions {
        adultsOnlyIn
        trendedIn {
          region
        }
      }
      copyright {
        status
        matches {
          workId
          track
          videoStartSeconds
          seconds
          confidence
        }
      }
      engagement(first: 1000) {
        nodes {
          observedAt
          dated
          viewCount
        }
      }
      transcript(chunkWords: 25) {
        startSeconds
        endSeconds
        text
      }
    }
  }
`);

export type Video = NonNullable<ResultOf<typeof VideoQuery>["video"]>;
