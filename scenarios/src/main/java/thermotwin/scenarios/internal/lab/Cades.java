package thermotwin.scenarios.internal.lab;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1Set;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAlgorithmProtection;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.cms.CMSObjectIdentifiers;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.cms.IssuerAndSerialNumber;
import org.bouncycastle.asn1.cms.SignedData;
import org.bouncycastle.asn1.cms.SignerIdentifier;
import org.bouncycastle.asn1.cms.SignerInfo;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cms.CMSAttributeTableGenerator;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.DefaultSignedAttributeTableGenerator;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import thermotwin.analysis.input.InputError;

/**
 * The detached CMS signature of PAdES B-B (ETSI EN 319 142-1): SHA-256, and no signing time of its
 * own.
 */
final class Cades {
  private Cades() {}

  static byte[] sign(byte[] content, PersonalKey key) throws IOException {
    String algorithm =
        switch (key.key().getAlgorithm()) {
          case "RSA" -> "SHA256withRSA";
          case "EC" -> "SHA256withECDSA";
          default ->
              throw InputError.of(
                      "key-algorithm",
                      "the key is {algorithm}; only RSA and EC keys can sign",
                      key.key().getAlgorithm())
                  .exception();
        };
    try {
      Attribute certificate =
          new Attribute(
              PKCSObjectIdentifiers.id_aa_signingCertificateV2,
              new DERSet(
                  new SigningCertificateV2(
                      new ESSCertIDv2(HexFormat.of().parseHex(key.sha256())))));
      CMSAttributeTableGenerator usual =
          new DefaultSignedAttributeTableGenerator(new AttributeTable(certificate));
      CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
      generator.addSignerInfoGenerator(
          new JcaSimpleSignerInfoGeneratorBuilder()
              .setSignedAttributeGenerator(
                  parameters -> usual.getAttributes(parameters).remove(CMSAttributes.signingTime))
              .build(algorithm, key.key(), key.certificate()));
      generator.addCertificates(new JcaCertStore(key.chain()));
      return generator.generate(new CMSProcessableByteArray(content), false).getEncoded("DER");
    } catch (GeneralSecurityException | OperatorCreationException | CMSException e) {
      throw InputError.of(
              "key-unfit", "the key cannot sign: {cause}", String.valueOf(e.getMessage()))
          .exception(e);
    }
  }

  /**
   * The signer's certificate, if this is its one signature of this content, followed only by zeros.
   */
  static Optional<X509Certificate> signer(byte[] content, byte[] padded) {
    try {
      CMSSignedData data =
          new CMSSignedData(new CMSProcessableByteArray(content), new ByteArrayInputStream(padded));

      List<SignerInformation> signers = List.copyOf(data.getSignerInfos().getSigners());
      if (signers.size() != 1) {
        return Optional.empty();
      }
      SignerInformation signer = signers.get(0);
      ESSCertIDv2 named =
          SigningCertificateV2.getInstance(
                  signer
                      .getSignedAttributes()
                      .get(PKCSObjectIdentifiers.id_aa_signingCertificateV2)
                      .getAttributeValues()[0])
              .getCerts()[0];
      for (X509CertificateHolder holder : data.getCertificates().getMatches(null)) {
        X509Certificate certificate = new JcaX509CertificateConverter().getCertificate(holder);
        if (PersonalKey.sha256(certificate).equals(HexFormat.of().formatHex(named.getCertHash()))
            && Arrays.equals(padded, Arrays.copyOf(asWritten(data, signer, holder), padded.length))
            && signer.verify(
                new JcaSimpleSignerInfoVerifierBuilder().build(certificate.getPublicKey()))) {
          return Optional.of(certificate);
        }
      }
      return Optional.empty();
    } catch (GeneralSecurityException
        | OperatorCreationException
        | CMSException
        | IOException
        | RuntimeException e) {
      return Optional.empty(); // The parser throws many kinds at a damaged signature.
    }
  }

  /**
   * A signature does not cover its own envelope, so that must be just what {@link #sign} writes.
   */
  private static byte[] asWritten(
      CMSSignedData data, SignerInformation signer, X509CertificateHolder certificate)
      throws IOException {
    SignerInfo given = signer.toASN1Structure();
    // The two algorithms are named again among the signed attributes.
    CMSAlgorithmProtection signed =
        CMSAlgorithmProtection.getInstance(
            signer
                .getSignedAttributes()
                .get(CMSAttributes.cmsAlgorithmProtect)
                .getAttributeValues()[0]);
    SignerInfo info =
        new SignerInfo(
            new SignerIdentifier(new IssuerAndSerialNumber(certificate.toASN1Structure())),
            signed.getDigestAlgorithm(),
            given.getAuthenticatedAttributes(),
            signed.getSignatureAlgorithm(),
            given.getEncryptedDigest(),
            (ASN1Set) null);
    SignedData whole =
        new SignedData(
            new DERSet(signed.getDigestAlgorithm()),
            new ContentInfo(CMSObjectIdentifiers.data, null),
            SignedData.getInstance(data.toASN1Structure().getContent()).getCertificates(),
            null,
            new DERSet(info));
    return new ContentInfo(CMSObjectIdentifiers.signedData, whole).getEncoded("DER");
  }
}
