package nas

import (
	"fmt"
	"io"

	free5gc "github.com/free5gc/nas"
	"github.com/free5gc/nas/logger"
)

// This file is the one boundary to free5gc's decoder. That decoder does not skip an
// unknown IE by its length, so it is given only the IEs that the layouts keep.

func init() { logger.GetLogger().SetOutput(io.Discard) }

// libraryDecodes reports whether free5gc has a decoder for a type. The layout reads the few later ones.
func libraryDecodes(t Type) bool {
	return t&^0xFF == fiveGMM && (t < fiveGMM|0x4F || t > fiveGMM|0x52) && t <= fiveGMM|0x68
}

// decodeWithLibrary fills m from a 5GMM message, and returns its payload container.
func (m *Message) decodeWithLibrary(filtered []byte) (payload []byte, err error) {
	defer func() {
		if recovered := recover(); recovered != nil {
			err = fmt.Errorf("malformed IE (%v)", recovered)
		}
	}()
	var decoded free5gc.Message
	if err := decoded.GmmMessageDecode(&filtered); err != nil {
		return nil, err
	}
	g := decoded.GmmMessage
	m.takeRegistration(g)
	m.takeOtherProcedures(g)
	m.takeSecurity(g)
	return m.takeTransport(g), nil
}

func (m *Message) setOctet(f Field, octet uint8) { m.Set(f, halves[octet&15:][:1]) }
func (m *Message) setWhole(f Field, octet uint8) { m.Set(f, []byte{octet}) }

func (m *Message) takeRegistration(g *free5gc.GmmMessage) {
	if r := g.RegistrationRequest; r != nil {
		m.setOctet(FieldVariant, r.NgksiAndRegistrationType5GS.Octet)
		m.setOctet(FieldKSI, r.NgksiAndRegistrationType5GS.Octet>>4)
		m.Set(FieldIdentity, r.MobileIdentity5GS.Buffer)
		take(r.UESecurityCapability, func() { m.Set(FieldCapability, r.UESecurityCapability.Buffer) })
		take(r.LastVisitedRegisteredTAI, func() { m.Set(FieldLastTAI, r.LastVisitedRegisteredTAI.Octet[:]) })
		take(r.UEStatus, func() { m.setWhole(FieldUEStatus, r.UEStatus.Octet) })
		take(r.AdditionalGUTI, func() { m.Set(FieldAdditionalGUTI, r.AdditionalGUTI.Octet[:]) })
		take(r.NASMessageContainer, func() { m.Set(FieldReplay, r.NASMessageContainer.Buffer) })
	}
	if r := g.RegistrationAccept; r != nil {
		take(r.GUTI5G, func() { m.Set(FieldGUTI, r.GUTI5G.Octet[:]) })
		take(r.TAIList, func() { m.Set(FieldTAIs, r.TAIList.Buffer) })
		take(r.EquivalentPlmns, func() { m.Set(FieldEquivalentPLMNs, r.EquivalentPlmns.Octet[:r.EquivalentPlmns.Len]) })
		take(r.T3512Value, func() { m.setWhole(FieldPeriodic, r.T3512Value.Octet) })
		take(r.T3502Value, func() { m.setWhole(FieldRetry, r.T3502Value.Octet) })
	}
	if r := g.RegistrationReject; r != nil {
		m.setWhole(FieldCause, r.Cause5GMM.Octet)
		take(r.T3346Value, func() { m.setWhole(FieldCongestion, r.T3346Value.Octet) })
		take(r.T3502Value, func() { m.setWhole(FieldRetry, r.T3502Value.Octet) })
	}
	if r := g.ConfigurationUpdateCommand; r != nil {
		take(r.GUTI5G, func() { m.Set(FieldGUTI, r.GUTI5G.Octet[:]) })
		take(r.TAIList, func() { m.Set(FieldTAIs, r.TAIList.Buffer) })
		take(r.ConfigurationUpdateIndication, func() { m.setOctet(FieldAcknowledge, r.ConfigurationUpdateIndication.Octet) })
	}
}

func (m *Message) takeOtherProcedures(g *free5gc.GmmMessage) {
	if r := g.DeregistrationRequestUEOriginatingDeregistration; r != nil {
		m.setOctet(FieldVariant, r.NgksiAndDeregistrationType.Octet)
		m.setOctet(FieldKSI, r.NgksiAndDeregistrationType.Octet>>4)
		m.Set(FieldIdentity, r.MobileIdentity5GS.Buffer)
	}
	if r := g.DeregistrationRequestUETerminatedDeregistration; r != nil {
		m.setOctet(FieldVariant, r.SpareHalfOctetAndDeregistrationType.Octet)
		take(r.Cause5GMM, func() { m.setWhole(FieldCause, r.Cause5GMM.Octet) })
		take(r.T3346Value, func() { m.setWhole(FieldCongestion, r.T3346Value.Octet) })
	}
	if r := g.ServiceRequest; r != nil {
		m.setOctet(FieldKSI, r.ServiceTypeAndNgksi.Octet)
		m.setOctet(FieldVariant, r.ServiceTypeAndNgksi.Octet>>4)
		m.Set(FieldIdentity, r.TMSI5GS.Octet[:])
		take(r.NASMessageContainer, func() { m.Set(FieldReplay, r.NASMessageContainer.Buffer) })
	}
	if r := g.ServiceReject; r != nil {
		m.setWhole(FieldCause, r.Cause5GMM.Octet)
		take(r.T3346Value, func() { m.setWhole(FieldCongestion, r.T3346Value.Octet) })
	}
	take(g.IdentityRequest, func() { m.setOctet(FieldAsked, g.IdentityRequest.SpareHalfOctetAndIdentityType.Octet) })
	take(g.IdentityResponse, func() { m.Set(FieldIdentity, g.IdentityResponse.MobileIdentity.Buffer) })
	take(g.Status5GMM, func() { m.setWhole(FieldCause, g.Status5GMM.Cause5GMM.Octet) })
}

func (m *Message) takeSecurity(g *free5gc.GmmMessage) {
	if r := g.AuthenticationRequest; r != nil {
		m.setOctet(FieldKSI, r.SpareHalfOctetAndNgksi.Octet)
		m.Set(FieldABBA, r.ABBA.Buffer)
		take(r.AuthenticationParameterRAND, func() { m.Set(FieldRAND, r.AuthenticationParameterRAND.Octet[:]) })
		take(r.AuthenticationParameterAUTN, func() { m.Set(FieldAUTN, r.AuthenticationParameterAUTN.Octet[:]) })
	}
	if r := g.AuthenticationResponse; r != nil {
		take(r.AuthenticationResponseParameter, func() { m.Set(FieldRES, r.AuthenticationResponseParameter.Octet[:]) })
	}
	if r := g.AuthenticationFailure; r != nil {
		m.setWhole(FieldCause, r.Cause5GMM.Octet)
		take(r.AuthenticationFailureParameter, func() { m.Present |= FieldAUTS })
	}
	if r := g.SecurityModeCommand; r != nil {
		m.setWhole(FieldAlgorithms, r.SelectedNASSecurityAlgorithms.Octet)
		m.setOctet(FieldKSI, r.SpareHalfOctetAndNgksi.Octet)
		m.Set(FieldCapability, r.ReplayedUESecurityCapabilities.Buffer)
		take(r.IMEISVRequest, func() { m.setOctet(FieldIMEISVRequest, r.IMEISVRequest.Octet) })
	}
	if r := g.SecurityModeComplete; r != nil {
		take(r.IMEISV, func() { m.Set(FieldIdentity, r.IMEISV.Octet[:]) })
		take(r.NASMessageContainer, func() { m.Set(FieldReplay, r.NASMessageContainer.Buffer) })
	}
	take(g.SecurityModeReject, func() { m.setWhole(FieldCause, g.SecurityModeReject.Cause5GMM.Octet) })
}

func (m *Message) takeTransport(g *free5gc.GmmMessage) (payload []byte) {
	if r := g.ULNASTransport; r != nil {
		take(r.DNN, func() { m.Set(FieldAPN, r.DNN.Buffer) })
		take(r.RequestType, func() { m.setOctet(FieldRequestType, r.RequestType.Octet) })
		return r.PayloadContainer.Buffer
	}
	if r := g.DLNASTransport; r != nil {
		take(r.Cause5GMM, func() { m.setWhole(FieldCause, r.Cause5GMM.Octet) })
		take(r.BackoffTimerValue, func() { m.setWhole(FieldBackoff, r.BackoffTimerValue.Octet) })
		return r.PayloadContainer.Buffer
	}
	return nil
}

// take runs read if an optional IE is there.
func take[IE any](optional *IE, read func()) {
	if optional != nil {
		read()
	}
}
