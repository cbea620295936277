package nas

// The 5GSM messages that follow a PDU SESSION AUTHENTICATION COMMAND (TS 24.501 8.3.5, 8.3.6).
const (
	SessionAuthenticationComplete = fiveGSM | 0xC6
	SessionAuthenticationResult   = fiveGSM | 0xC7
)
