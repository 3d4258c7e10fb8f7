import pytest

from compliance.portfolio.companies import company_key, company_keys, legal_form

COMPANIES = """Inventada, S.A.; Inventada SA; Inventada, S. A.; Inventada S.A.U.; Inventada, S.L.;
Inventada SLU; Inventada Sociedad Anónima; Inventada S. Coop.; Inventada SOCIMI; Inventée SAS;
Inventée S.à r.l.; Inventée Société Anonyme; Inventata S.p.A.; Inventata Srl; Erfunden AG;
Erfunden GmbH; Erfunden GmbH & Co. KG; Erfunden KGaA; Erfunden SE; Verzonnen N.V.; Verzonnen BV;
Invented plc; Invented P.L.C.; Invented Ltd.; Invented Limited; Invented, Inc.; Invented Corp;
Invented Corporation; Invented & Co.; Invented LLC; Invented L.P.; Invented DAC; Påhittad AB;
Påhittad AB (publ); Opfundet A/S; Oppfunnet ASA; Keksitty Oyj; Inventada SGPS, S.A.; Inventada Lda;
Wymyślona Sp. z o.o.; Inventada (S.A.); Izmišljena d.d.; Vymyšlená s.r.o.; Uppfundið hf.;
Epinoimeni A.E.; Leiutatud OÜ; Verzonnen BVBA; Inventée SASU; Erfunden Ges.m.b.H.; Inventada S.C."""
WITH_REMARKS = """Inventada, S.A. (España); Inventado SA, Sucursal en España;
INVENTADA SA 3% 2030; Inventada S.A. de Inversiones; Invented Inc - Senior;
Inventada SAB de CV; Invented PLC London Branch; Erfunden GmbH Berlin; INVENTADA SA EUR;
Inventada Sociedad Anónima Española; Inventada S. Coop. de Crédito; N.V. Verzonnen; AB Påhittad"""
PUBLIC = """Reino de España; Tesoro Público; Junta de Ficticia; Generalitat Inventada; Comunidad de
Madrid; Instituto de Crédito Oficial; Ayuntamiento de Sa Pobla; Concello de As Pontes; Kingdom of
Sweden (SE); Bundesrepublik Deutschland; Land Nordrhein-Westfalen; République française; USA;
Repubblica Italiana; Región de Murcia; Principado de Asturias; Comunidad Foral de Navarra; Banco
Europeo de Inversiones; Fondo de Amortización del Déficit Eléctrico; Gobierno de Canarias;
Tesoro (n/a); Sa Pobla; As Pontes; AYUNTAMIENTO DE SA POBLA; Washington DC; ICO, E.P.E."""


def names(text):
    return [" ".join(each.split()) for each in text.split(";")]


@pytest.mark.parametrize("name", names(COMPANIES))
def test_a_legal_form_is_found_and_does_not_tell_two_names_apart(name):
    assert legal_form(name)
    assert company_key(name) == company_key(name.replace(",", " ").split()[0])
    assert company_key(name) in company_keys(f"Otra, S.L.; {name}")


@pytest.mark.parametrize("name", names(WITH_REMARKS))
def test_a_legal_form_is_found_before_a_remark(name):
    assert legal_form(name)


@pytest.mark.parametrize("name", names(PUBLIC))
def test_a_public_body_has_none(name):
    assert legal_form(name) is None
