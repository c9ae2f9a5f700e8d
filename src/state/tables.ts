/** Times are milliseconds since 1970 and documents are JSON text, which every SQL database can hold. */
export interface Tables {
  state_format: { id: number; version: number };
  game_sessions: { id: string; game: string; created_at: number; expires_at: number };
  game_answers: {
    session_id: string;
    question_id: string;
    response: string;
    points: number;
    /** The session's total once this answer was counted. */
    score: number;
    answered_at: number;
  };
}
