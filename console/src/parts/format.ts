import type { Category, Level } from "../api/client";

export const categories: Record<Category, string> = {
  ADULT: "Adult content",
  ARMS: "Arms",
  CRIME: "Crime",
  DEATH: "Death and conflict",
  PIRACY: "Piracy",
  HATE: "Hate speech",
  PROFANITY: "Profanity",
  DRUGS: "Drugs and alcohol",
  SPAM: "Spam",
  TERRORISM: "Terrorism",
  DEBATED: "Debated issues",
  MISINFO: "Misinformation",
};
export const categoryCodes = Object.keys(categories) as Category[];
export const levels: Level[] = ["NONE", "LOW", "MEDIUM", "HIGH", "FLOOR"];

type Maybe<T> = T | null | undefined;
const orDash =
  <T>(spell: (value: T) => string) =>
  (value: Maybe<T>) =>
    value === null || value === undefined ? "–" : spell(value);

export const count = orDash(new Intl.NumberFormat("en").format);
export const compact = orDash(new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 }).format);
export const percent = orDash(new Intl.NumberFormat("en", { style: "percent", maximumFractionDigits: 1 }).format);
export const day = orDash((time: string | number) => new Date(time).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" }));
export const moment = orDash((time: string) => `${day(time)}, ${new Date(time).toISOString().slice(11, 19)} UTC`);
export const clock = orDash((seconds: number) =>
  new Date(seconds * 1000)
    .toISOString()
    .slice(seconds < 3600 ? 14 : 11, 19)
    .replace(/^0/, ""),
);

export const some = (number: number, thing: string) => `${count(number)} ${thing}${number === 1 ? "" : "s"}`;
export const sentence = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
export const words = (code: string) => sentence(code.toLowerCase().replaceAll("_", " "));
export const segmentName = (name: string) => name.split(".").map(words).join(" › ");

const regions = new Intl.DisplayNames("en", { type: "region" });
const languages = new Intl.DisplayNames("en", { type: "language" });
export const regionName = (code: string) => (/^[a-z]{2}$/i.test(code) ? regions.of(code.toUpperCase()) : undefined) ?? code;
export const languageName = (code: string) =>
  code === "und" ? "Unknown" : ((/^[a-z]{2,3}$/.test(code) ? languages.of(code) : undefined) ?? code);

export function download(name: string, text: string) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(new Blob([text])), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
