def found(client, query):
    sections = client.get("/search/", {"q": query}).context["sections"]
    return [item.title for section in sections for item in section.items]


def test_a_member_finds_the_directory_and_colleagues_but_no_other_manufacturer(web):
    assert found(web("rival"), "example") == ["Example Vehicle Office", "Rival Applicant"]
    assert found(web("engineer"), "signatory@") == ["Demo Signatory"]
    assert found(web("other_service"), "signatory@") == []


def test_an_administrator_finds_organisations_and_their_members(cast, admin_web):
    assert found(admin_web, "diesel") == ["Fictional Diesel Company"]
    assert found(admin_web, "RIVAL@") == ["Rival Applicant (Fictional Diesel Company)"]
